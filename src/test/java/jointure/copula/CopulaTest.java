package jointure.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import jointure.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Identities that hold in every family, at seeded random points that reach far into the tails. */
class CopulaTest {
  private final SplittableRandom random = new SplittableRandom(3);

  static Stream<Family> families() {
    return Arrays.stream(Family.values()).filter(Family::hasParameter);
  }

  private Copula any(Family family) {
    Copula copula = family.withTau(Copulas.anyTau(family, random));
    return random.nextBoolean() ? copula : copula.rotated();
  }

  private Level inner() {
    return Level.of(random.nextDouble(0.02, 0.98));
  }

  private Level extreme() {
    Level level = Level.surviving(Math.exp(random.nextDouble(-30, 5.5)));
    return random.nextBoolean() ? level : level.complement();
  }

  @ParameterizedTest
  @MethodSource("families")
  void tauAndAlphaInvertEachOther(Family family) {
    for (int i = 0; i < 100; i++) {
      double tau = Copulas.anyTau(family, random) * (i % 4 == 0 ? 1e-5 : 1);
      double alpha = family.alpha(tau);
      assertThat(family.withAlpha(alpha).tau()).isCloseTo(tau, within(1e-13));
      assertThat(family.alpha(family.withAlpha(alpha).tau()))
          .isCloseTo(alpha, withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void survivalFormFollowsItsDefinition(Family family) {
    for (int i = 0; i < 300; i++) {
      Copula copula = any(family);
      Level u = inner();
      Level v = inner();
      assertThat(copula.survival(u, v))
          .isCloseTo(u.p() + v.p() - 1 + copula.cdf(u.complement(), v.complement()), within(1e-13));
      assertThat(copula.survivalSlope(u, v))
          .isCloseTo(1 - copula.slope(u.complement(), v.complement()), within(1e-13));
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void slopeAndDensityAreTheDerivatives(Family family) {
    double h = 1e-6;
    for (int i = 0; i < 100; i++) {
      Copula copula = family.withTau(random.nextDouble(0.01, 0.22));
      Level u = inner();
      Level v = inner();
      double slope =
          (copula.cdf(Level.of(u.p() + h), v) - copula.cdf(Level.of(u.p() - h), v)) / (2 * h);
      double density =
          (copula.slope(u, Level.of(v.p() + h)) - copula.slope(u, Level.of(v.p() - h))) / (2 * h);
      assertThat(copula.slope(u, v)).isCloseTo(slope, within(1e-7));
      assertThat(Math.exp(copula.logDensity(u, v))).isCloseTo(density, within(1e-7));
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void nothingIsNanInTheFarTails(Family family) {
    for (int i = 0; i < 1000; i++) {
      Copula copula = any(family);
      Level u = i % 25 == 0 ? Level.of(i % 2) : extreme();
      Level v = extreme();
      assertThat(copula.survival(u, v)).isBetween(0.0, Math.min(u.p(), v.p()));
      assertThat(copula.survivalSlope(u, v)).isBetween(0.0, 1.0);
      assertThat(copula.logDensity(u, v)).isNotNaN();
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void meetsIndependenceContinuously(Family family) {
    for (double step : new double[] {1e-6, 1e-10, 1e-14}) {
      Copula copula = family.withAlpha(family.independentAlpha() + step);
      Level u = inner();
      Level v = inner();
      assertThat(copula.survival(u, v)).isCloseTo(u.p() * v.p(), within(step + 1e-15));
      assertThat(copula.tau()).isCloseTo(0, within(2 * step)).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AMH,0.34,'[-0.1817, 0.3333]'",
    "GUMBEL,-0.1,'[0, 1)'",
    "FRANK,1,'(-1, 1)'",
    "GAUSSIAN,1,'(-1, 1)'",
    "FGM,0.3,'[-0.2222, 0.2222]'"
  })
  void unreachableTauIsRefusedWithTheRange(Family family, double tau, String range) {
    assertThatThrownBy(() -> family.alpha(tau))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(range);
  }

  @Test
  void slopeAtAnEdgeIsItsLimitHoweverSlowlyThatIsApproached() {
    Level zero = Level.ONE.complement();
    Level half = Level.of(0.5);
    assertThat(Family.GUMBEL.withAlpha(1.001).slope(zero, half)).isEqualTo(1);
    assertThat(Family.GUMBEL.withAlpha(1.001).slope(Level.ONE, half)).isZero();
    assertThat(Family.CLAYTON.withAlpha(0.001).slope(zero, half)).isEqualTo(1);
    assertThat(Family.GAUSSIAN.withAlpha(0.001).slope(zero, half)).isEqualTo(1);
    assertThat(Family.JOE.withAlpha(2).slope(zero, half)).isCloseTo(0.75, within(1e-15));
  }

  @Test
  void endsOfTheRangesAreReached() {
    assertThat(Family.AMH.alpha(1.0 / 3)).isCloseTo(1, within(1e-14));
    assertThat(Family.FRANK.alpha(1e-200)).isZero();
    assertThat(Family.CLAYTON.alpha(-1)).isEqualTo(-1);
    assertThat(Family.JOE.withAlpha(2).tau()).isCloseTo(2 - Math.PI * Math.PI / 6, within(1e-14));
  }
}
