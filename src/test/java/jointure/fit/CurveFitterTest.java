package jointure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jointure.Refusal;
import jointure.interest.FlatRate;
import jointure.interest.ParametricCurve;
import org.junit.jupiter.api.Test;

class CurveFitterTest {
  private static final double[] MATURITIES = {0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30};
  private static final ParametricCurve HUMPED =
      ParametricCurve.svensson(0.04, -0.02, 0.03, -0.02, 1.2, 7);
  private static final List<CurveModel> ALL = List.of(CurveModel.values());

  private static Yields yields(double[] maturities, Quoting quoting, DoubleUnaryOperator rate) {
    return new Yields(
        Arrays.stream(maturities)
            .mapToObj(t -> new Yields.Point(t, rate.applyAsDouble(t)))
            .toList(),
        quoting);
  }

  private static ParametricCurve randomCurve(Random random) {
    double shorter = random.nextDouble(0.3, 4);
    double longer = shorter * random.nextDouble(1.3, 7);
    boolean rising = random.nextBoolean();
    return ParametricCurve.svensson(
        random.nextDouble(0.01, 0.07),
        random.nextDouble(-0.04, 0.03),
        random.nextDouble(-0.06, 0.06),
        random.nextDouble(-0.06, 0.06),
        rising ? shorter : longer,
        rising ? longer : shorter);
  }

  @Test
  void recoversTheParametersHoweverTheYieldsAreQuoted() {
    for (Quoting quoting :
        List.of(
            Quoting.ZERO,
            Quoting.PAR,
            new Quoting(false, 1),
            new Quoting(false, 2),
            new Quoting(false, 12),
            new Quoting(true, 4),
            new Quoting(true, 1))) {
      Yields yields = yields(MATURITIES, quoting, t -> quoting.quote(HUMPED, t));
      assertThat(CurveFitter.fit(yields, CurveModel.SVENSSON).estimates())
          .extracting(Estimate::value)
          .as(quoting.toString())
          .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-6 ? 0 : 1)
          .containsExactly(0.04, -0.02, 0.03, -0.02, 1.2, 7.0);
    }
  }

  @Test
  void findsTheGlobalMinimumOfRandomExactCurves() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      ParametricCurve truth = randomCurve(random);
      Yields yields = yields(MATURITIES, Quoting.ZERO, truth::spot);
      assertThat(CurveFitter.fit(yields, CurveModel.SVENSSON).statistic(Statistic.RMSE))
          .as("%s", truth)
          .isLessThan(1e-9);
    }
  }

  @Test
  void staysWithinTheBoundsAndNeverLosesToAModelThatItContains() {
    Random random = new Random(2);
    for (int i = 0; i < 20; i++) {
      ParametricCurve truth = randomCurve(random);
      Ranking<ParametricCurve> ranking =
          CurveFitter.fit(
              yields(MATURITIES, Quoting.ZERO, t -> truth.spot(t) + 5e-4 * random.nextGaussian()),
              ALL,
              Progress.NONE);
      double simplest = ranking.fit("nelson-siegel").orElseThrow().statistic(Statistic.RMSE);
      for (Fit<ParametricCurve> fit : ranking.fits()) {
        assertThat(fit.statistic(Statistic.RMSE)).isLessThanOrEqualTo(simplest + 1e-12);
        assertThat(fit.model().t1()).isBetween(0.1, 30.0);
        assertThat(fit.model().t2()).isBetween(0.1, 30.0);
      }
      ParametricCurve svensson = ranking.fit("svensson").orElseThrow().model();
      assertThat(Math.abs(Math.log(svensson.t1() / svensson.t2()))).isGreaterThan(Math.log(1.2));
    }
  }

  @Test
  void anExactTieGoesToTheSimplerModel() {
    ParametricCurve truth = ParametricCurve.nelsonSiegel(0.04, -0.02, 0.03, 2);
    assertThat(
            CurveFitter.fit(yields(MATURITIES, Quoting.ZERO, truth::spot), ALL, Progress.NONE)
                .best()
                .name())
        .isEqualTo("nelson-siegel");
  }

  @Test
  void intervalsCoverTheTrueCurve() {
    Random random = new Random(3);
    ParametricCurve truth = ParametricCurve.nelsonSiegel(0.04, -0.02, 0.03, 2);
    List<Fit<ParametricCurve>> fits =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    yields(
                        MATURITIES,
                        Quoting.ZERO,
                        t -> truth.spot(t) + 2e-4 * random.nextGaussian()))
            .map(yields -> CurveFitter.fit(yields, CurveModel.NELSON_SIEGEL))
            .toList();
    Coverage.check(fits, "b0", 0.04);
    Coverage.check(fits, "b1", -0.02);
    Coverage.check(fits, "b2", 0.03);
    Coverage.check(fits, "t1", 2);
  }

  @Test
  void progressComesInSmallStepsThatMakeTheWhole() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    CurveFitter.fit(yields(MATURITIES, Quoting.ZERO, HUMPED::spot), ALL, shares::add);
    assertThat(shares).allMatch(share -> share > 0 && share < 0.1);
    assertThat(shares.stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aParYieldOnAFlatCurveIsItsRateWithTheCouponsCompounding() {
    FlatRate flat = new FlatRate(2 * Math.log(1.025));
    assertThat(Quoting.PAR.quote(flat, 10)).isCloseTo(0.05, within(1e-14));
    assertThat(Quoting.PAR.quote(flat, 0.25)).isCloseTo(4 * (Math.sqrt(1.025) - 1), within(1e-14));
  }

  @Test
  void flagsABoundAndAnImplausibleLongRate() {
    Yields straight = yields(MATURITIES, Quoting.ZERO, t -> 0.01 + 0.001 * t);
    Fit<ParametricCurve> fit = CurveFitter.fit(straight, CurveModel.NELSON_SIEGEL);
    assertThat(fit.estimate("t1").orElseThrow().onBound()).isTrue();
    assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("The long rate b0"));
    assertThat(
            CurveFitter.fit(yields(MATURITIES, Quoting.ZERO, HUMPED::spot), CurveModel.SVENSSON)
                .warnings())
        .isEmpty();
  }

  @Test
  void refusesConstantYieldsAndTooFewMaturities() {
    assertThatThrownBy(
            () -> CurveFitter.fit(yields(MATURITIES, Quoting.ZERO, t -> 0.03), ALL, Progress.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessage(
            "The yields are constant, so there is no shape to fit:"
                + " price with interest=force(0.03).");
    Yields repeated = yields(new double[] {1, 1, 2, 2, 5, 5}, Quoting.ZERO, HUMPED::spot);
    assertThatThrownBy(() -> CurveFitter.fit(repeated, ALL, Progress.NONE))
        .hasMessageContaining("nelson-siegel: it has 4 parameters, and there are yields at 3");
  }
}
