package jointure.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import jointure.math.Quadrature;
import org.junit.jupiter.api.Test;

/** Loadings, shifts and projections of tables and laws. */
class MortalityTest {
  private static final LifeTable TABLE = new LifeTable(60, 0.1, 0.2, 0.4);
  private static final GenerationalTable BY_YEAR =
      new GenerationalTable(
          2000,
          List.of(TABLE, new LifeTable(60, 0.08, 0.18, 0.38), new LifeTable(60, 0.06, 0.16, 0.36)));

  private static double q(Lifetime lifetime, double age) {
    return 1 - lifetime.survival(age, age + 1);
  }

  @Test
  void fractionalRulesFollowTheirDefinitions() {
    ToDoubleFunction<Fractional> half =
        rule -> new Mortality(TABLE, rule, 1, 0, Projection.NONE).lifetime(60).survival(61, 61.5);
    assertThat(half.applyAsDouble(Fractional.UDD)).isCloseTo(0.9, within(1e-15));
    assertThat(half.applyAsDouble(Fractional.CONSTANT_FORCE))
        .isCloseTo(Math.sqrt(0.8), within(1e-15));
    assertThat(half.applyAsDouble(Fractional.BALDUCCI)).isCloseTo(2 / (1 + 1 / 0.8), within(1e-15));
  }

  @Test
  void closingRateIsAddedAndNeverLoaded() {
    Lifetime light = Mortality.of(TABLE).withFactor(0.5).lifetime(60);
    assertThat(q(light, 62)).isCloseTo(0.2, within(1e-15));
    assertThat(q(light, 63)).isEqualTo(1);
    assertThat(Mortality.of(TABLE).withFactor(3).lifetime(60).limitAge()).isEqualTo(63);
  }

  @Test
  void cohortReadsTheDiagonalAndPeriodOneYear() {
    Lifetime cohort = Mortality.of(BY_YEAR, Projection.cohort(2001)).lifetime(61.7);
    assertThat(new double[] {q(cohort, 60), q(cohort, 61), q(cohort, 62)})
        .containsExactly(new double[] {0.1, 0.18, 0.36}, within(1e-15));
    Projection period =
        new Projection(
            OptionalInt.of(2001), Projection.Reading.PERIOD, Improvement.NONE, OptionalInt.empty());
    assertThat(q(Mortality.of(BY_YEAR, period).lifetime(61.7), 62)).isCloseTo(0.38, within(1e-15));
  }

  @Test
  void onlyImprovementCarriesATablePastItsLastYear() {
    assertThatThrownBy(() -> Mortality.of(BY_YEAR, Projection.cohort(2003)))
        .hasMessageContaining("2000 to 2002");
    assertThatThrownBy(() -> Mortality.of(BY_YEAR)).hasMessageContaining("year is missing");
    Lifetime carried =
        Mortality.of(BY_YEAR, Projection.improving(Improvement.flat(0.1), 2002, 2004)).lifetime(60);
    assertThat(q(carried, 61)).isCloseTo(0.16 * 0.9 * 0.9 * 0.9, within(1e-15));
  }

  @Test
  void scaleByYearMultipliesTheYearsAfterTheBase() {
    Improvement scale = Improvement.byAgeAndYear(60, 2000, new double[][] {{0.5}, {0.1}, {0.2}});
    Lifetime lifetime = Mortality.of(TABLE, Projection.improving(scale, 2000, 2003)).lifetime(60);
    assertThat(q(lifetime, 60)).isCloseTo(0.1 * 0.9 * 0.8 * 0.8, within(1e-15));
  }

  @Test
  void improvedLawIsTheIntegralOfItsForce() {
    DoubleUnaryOperator force =
        age ->
            1.2
                * MakehamLaw.SULT.force(age - 2)
                * Math.pow(0.98, Math.max(0, 2030 + age - 65.3 - 2026));
    double expected = Quadrature.integrate(force, 1e-14, 40, 61.3, 97.4);
    for (Improvement scale : List.of(Improvement.flat(0.02), Improvement.byAge(0, 0.02, 0.02))) {
      Mortality mortality =
          new Mortality(
              MakehamLaw.SULT, Fractional.UDD, 1.2, -2, Projection.improving(scale, 2026, 2030));
      assertThat(mortality.lifetime(65.3).hazard(40, 97.4)).isCloseTo(expected, within(1e-12));
      assertThat(mortality.lifetime(65.3).force(80.1))
          .isCloseTo(force.applyAsDouble(80.1), within(1e-14));
    }
  }
}
