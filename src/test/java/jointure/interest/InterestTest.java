package jointure.interest;

import static jointure.Calls.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import jointure.math.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves and random models against their closed forms and limits. */
class InterestTest {
  @Test
  void spotCurveIsLogLinearAndKeepsItsLastForwardRate() {
    Interest curve = new SpotCurve(new double[] {1, 3}, new double[] {0.01, 0.03});
    assertThat(curve.spot(0)).isEqualTo(0.01);
    assertThat(curve.discount(0.5)).isCloseTo(Math.exp(-0.005), within(1e-15));
    assertThat(curve.discount(2)).isCloseTo(Math.exp(-0.05), within(1e-15));
    assertThat(curve.discount(13)).isCloseTo(Math.exp(-0.09 - 10 * 0.04), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wiener(0.03;0)",
        "ou(0.03;0;0.4)",
        "ar1-log(0.03;0.5;0)",
        "ar1(0.030454533953516855;0.5;0)"
      })
  void noVolatilityIsAFlatRate(String model) {
    for (double t : new double[] {0, 0.3, 1, 17.75}) {
      assertThat(number("spot?interest=" + model + "&t=" + t)).isCloseTo(0.03, within(1e-14));
    }
  }

  @Test
  void slowReversionBecomesARandomWalkOfTheRate() {
    double expected = Math.exp(-0.02 * 30 + 0.0001 * 30 * 30 * 30 / 6);
    assertThat(number("discount?interest=ou(0.05;0.01;0;0.02)&t=30"))
        .isCloseTo(expected, within(1e-14));
    assertThat(number("discount?interest=ou(0.05;0.01;1e-12;0.02)&t=30"))
        .isCloseTo(expected, within(1e-10));
  }

  @Test
  void independentReturnsMultiply() {
    DoubleUnaryOperator density = z -> Math.exp(-z * z / 2);
    DoubleUnaryOperator moment =
        power ->
            Quadrature.integrate(
                    z -> density.applyAsDouble(z) * Math.pow(1.06 + 0.15 * z, -power), 1e-14, -6, 6)
                / Quadrature.integrate(density, 1e-14, -6, 6);
    Ar1 returns = new Ar1(0.06, 0, 0.15, 0.06);
    assertThat(returns.discount(20.25))
        .isCloseTo(
            Math.pow(moment.applyAsDouble(1), 20) * moment.applyAsDouble(0.25),
            withinPercentage(1e-9));
    double product =
        Math.pow(moment.applyAsDouble(2), 3)
            * moment.applyAsDouble(1.5)
            * moment.applyAsDouble(0.25);
    assertThat(returns.relativeCovariance(4.25).applyAsDouble(3.5))
        .isCloseTo(product / (returns.discount(3.5) * returns.discount(4.25)) - 1, within(1e-10));
  }

  @Test
  void persistentSmallReturnsMatchTheirLogarithmicTwin() {
    assertThat(new Ar1(0, 0.99, 1e-6, 2e-5).spot(40))
        .isCloseTo(new Ar1Log(0, 0.99, 1e-6, 2e-5).spot(40), withinPercentage(0.01));
  }
}
