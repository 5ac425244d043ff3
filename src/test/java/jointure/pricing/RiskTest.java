package jointure.pricing;

import static jointure.Calls.column;
import static jointure.Calls.number;
import static jointure.Calls.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jointure.copula.Family;
import jointure.interest.Ar1;
import jointure.interest.Ar1Log;
import jointure.interest.FlatRate;
import jointure.interest.Interest;
import jointure.interest.OrnsteinUhlenbeck;
import jointure.interest.ParametricCurve;
import jointure.interest.RandomInterest;
import jointure.interest.Wiener;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Mortality;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact moments, the exact distribution and the simulation, each against the others. */
class RiskTest {
  private static final Mortality SULT = Mortality.of(MakehamLaw.SULT);
  private static final Dependence FRANK =
      new Dependence.FromAges(Family.FRANK.withAlpha(3.367), 50, 50);
  private static final Lives COUPLE = FRANK.couple(Life.aged(82, SULT), Life.aged(79.5, SULT));
  private static final String QUOTE = "x=82&y=79.5&status=last&basis=lower-silesia-gumbel";

  static Stream<RandomInterest> models() {
    return Stream.of(
        new Wiener(0.04, 0.06),
        new OrnsteinUhlenbeck(0.04, 0.015, 0.2, 0.01).withSpread(0.005),
        new Ar1(0.05, 0.6, 0.04, 0.09),
        new Ar1Log(0.04, -0.3, 0.1, 0.1));
  }

  static Stream<Contract> contracts() {
    Contract last = Contract.of(Status.LAST);
    return Stream.of(
        Contract.of(Status.JOINT).paid(1, Timing.ARREARS),
        last.withSurvivorShares(0.7, 0.5)
            .paid(4, Timing.ADVANCE)
            .withPeriods(2, 20, 5)
            .withEscalation(0.02),
        last.withPeriods(0, 30, 8).inForceFor(2.5),
        Contract.of(Status.Y_AFTER_X).paid(2, Timing.ARREARS));
  }

  @ParameterizedTest
  @MethodSource("models")
  void simulationAgreesWithTheExactMeanAndDeviation(RandomInterest interest) {
    Lives widow = FRANK.afterDeathOfX(Life.aged(75, SULT), Life.aged(80, SULT));
    contracts().forEach(contract -> agrees(contract, COUPLE, interest));
    agrees(
        Contract.of(Status.LAST)
            .withSurvivorShares(1, 0.6)
            .paid(12, Timing.ADVANCE)
            .withPeriods(0, 99, 10)
            .inForceFor(3),
        widow,
        interest);
    agrees(
        Contract.of(Status.JOINT).paid(1, Timing.CONTINUOUS).withPeriods(0, 10, 0),
        oldCouple(),
        interest);
  }

  private static Lives oldCouple() {
    return FRANK.couple(Life.aged(95, SULT), Life.aged(97, SULT));
  }

  private static void agrees(Contract contract, Lives lives, RandomInterest interest) {
    int paths = contract.timing() == Timing.CONTINUOUS ? 10_000 : 60_000;
    Sample sample = new Simulation(paths, 5).run(contract, lives, interest);
    double mean = sample.mean();
    double variance = Math.pow(sample.standardDeviation(), 2);
    double fourth = sample.mean(value -> Math.pow(value - mean, 4));
    assertThat(Pricer.annuity(contract, lives, interest))
        .isCloseTo(mean, within(3.5 * Math.sqrt(variance / paths)));
    assertThat(Variance.of(contract, lives, interest).total())
        .isCloseTo(variance, within(3.5 * Math.sqrt((fourth - variance * variance) / paths)));
  }

  @ParameterizedTest
  @MethodSource("contracts")
  void exactTailAgreesWithSimulationAtNoVolatility(Contract contract) {
    Simulation simulation = new Simulation(200_000, 9);
    Tail exact = Distribution.of(contract, COUPLE, new FlatRate(0.03), simulation).tail(0.9);
    Tail simulated = Distribution.of(contract, COUPLE, new Wiener(0.03, 0), simulation).tail(0.9);
    assertThat(exact.tvarError()).isZero();
    assertThat(exact.tvar())
        .isCloseTo(simulated.tvar(), within(3.5 * simulated.tvarError() + 1e-9));
    assertThat(exact.quantile())
        .isCloseTo(simulated.quantile(), within(4 * simulated.quantileError() + 1e-9));
  }

  @ParameterizedTest
  @MethodSource("contracts")
  void wholeTailIsTheMean(Contract contract) {
    Interest curve = ParametricCurve.POLAND_2015;
    assertThat(Distribution.of(contract, COUPLE, curve, new Simulation(100, 1)).tail(1e-12).tvar())
        .isCloseTo(Pricer.annuity(contract, COUPLE, curve), within(1e-9));
  }

  @Test
  void oneThreadAndTwoGiveTheSameDigits() throws Exception {
    Interest returns = new Ar1(0.04, 0.2, 0.06, 0.04);
    IntFunction<Tail> seeded =
        seed ->
            Distribution.of(Contract.of(Status.LAST), COUPLE, returns, new Simulation(30_000, seed))
                .tail(0.99);
    List<Tail> results = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> seeded.apply(7)).get());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1)).isNotEqualTo(seeded.apply(8));
  }

  @Test
  void standardErrorsAreTheSpreadOverSeeds() {
    for (String function : List.of("quantile", "tvar")) {
      String call =
          function + "?" + QUOTE + "&interest=wiener(0.03;0.05)&level=0.9&paths=4000&seed=";
      double[] values = IntStream.range(0, 100).mapToDouble(seed -> number(call + seed)).toArray();
      double error =
          IntStream.range(0, 20)
                  .mapToDouble(seed -> number(call + seed + "&result=standard-error"))
                  .sum()
              / 20;
      assertThat(error).isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(20));
    }
  }

  @Test
  void partsOfTheVarianceAddUpAndInterestAloneSurvivesAGuarantee() {
    String call = "stdev?" + QUOTE + "&interest=ou(0.04;0.015;0.2)";
    assertThat(Math.hypot(number(call + "&part=lifetimes"), number(call + "&part=interest")))
        .isCloseTo(number(call), within(1e-12));
    assertThat(number(call + "&term=5&guarantee=5&part=lifetimes")).isZero();
    assertThat(number(call + "&term=5&guarantee=5&part=interest")).isPositive();
    assertThat(number("stdev?" + QUOTE + "&part=interest")).isZero();
  }

  /** With a constant force the lifetime is exponential, and the present value has closed forms. */
  @Test
  void continuousRiskMatchesTheClosedForms() {
    String life = "?x=0&table=makeham(0.3;0;1)&interest=force(0.05)&timing=continuous";
    double first = 0.3 / 0.35;
    assertThat(number("stdev" + life))
        .isCloseTo(Math.sqrt(0.3 / 0.4 - first * first) / 0.05, within(1e-9));
    double discount = Math.pow(0.1, 0.05 / 0.3);
    assertThat(number("quantile" + life + "&level=0.9"))
        .isCloseTo((1 - discount) / 0.05, within(1e-9));
    assertThat(number("tvar" + life + "&level=0.9"))
        .isCloseTo((1 - discount * first) / 0.05, within(1e-9));
  }

  @Test
  void histogramHoldsAllTheProbabilityAndTheMean() {
    String call = "distribution?" + QUOTE + "&survivor=0.6&frequency=4&bins=400";
    double[] from = column(call, "from");
    double[] probability = column(call, "probability");
    double mean =
        IntStream.range(0, 400).mapToDouble(i -> (from[i] + from[1] / 2) * probability[i]).sum();
    assertThat(Arrays.stream(probability).sum()).isCloseTo(1, within(1e-12));
    assertThat(mean)
        .isCloseTo(number("annuity?" + QUOTE + "&survivor=0.6&frequency=4"), within(from[1] / 2));
  }

  @Test
  void refusesWhatCannotBeComputed() {
    assertThat(refusal("annuity?" + QUOTE + "&interest=ar1(0.05;0;0.2)"))
        .hasMessageContaining("ar1-log");
    assertThat(refusal("quantile?" + QUOTE + "&level=0.9&paths=10000001"))
        .hasMessageContaining("10000000");
    assertThat(
            refusal("quantile?" + QUOTE + "&level=0.999&paths=1000&interest=wiener(0;0.1)")
                .parameter())
        .contains("paths");
    assertThat(refusal("quantile?" + QUOTE + "&level=99.5").parameter()).contains("level");
  }
}
