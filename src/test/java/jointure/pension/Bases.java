package jointure.pension;

import java.util.Arrays;
import java.util.stream.IntStream;
import jointure.mortality.BySex;
import jointure.mortality.DeathRates;
import jointure.mortality.Fractional;
import jointure.mortality.Improvement;
import jointure.mortality.LifeTable;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Mortality;
import jointure.mortality.Projection;
import jointure.mortality.Sex;

/** Assumptions that several tests use. */
public final class Bases {
  /** Like a national table at its worst: uneven from age to age, and cut off at 100. */
  static final BySex<DeathRates> ROUGH = new BySex<>(rough(0, 1), rough(0, 0.6));

  private Bases() {}

  /** The G82 laws with the illustrative marital basis. */
  public static PensionBasis g82(Sex sex) {
    return of(MakehamLaw.G82, sex, Fractional.UDD, Projection.NONE);
  }

  static PensionBasis of(
      BySex<DeathRates> rates, Sex sex, Fractional fractional, Projection projection) {
    return new PensionBasis(
        new Mortality(rates.of(sex), fractional, 1, 0, projection),
        new Mortality(rates.of(sex.other()), fractional, 1, 0, projection),
        MarriageRates.G82_STYLE.of(sex));
  }

  static PensionBasis with(PensionBasis basis, Marriage marriage) {
    return new PensionBasis(basis.member(), basis.spouse(), marriage);
  }

  static Projection improving(double rate) {
    return Projection.improving(Improvement.flat(rate), 2020, 2020);
  }

  /** One force of mortality for 1,000 years, which a law cannot give: it ends at 130. */
  static Mortality constant(double force) {
    double[] q = new double[1000];
    Arrays.fill(q, -Math.expm1(-force));
    return new Mortality(new LifeTable(0, q), Fractional.CONSTANT_FORCE, 1, 0, Projection.NONE);
  }

  static LifeTable rough(int firstAge, double level) {
    return new LifeTable(
        firstAge,
        IntStream.rangeClosed(firstAge, 100)
            .mapToDouble(
                age ->
                    level * (5e-4 + 4e-5 * Math.pow(1.095, age)) * (1 + 0.1 * Math.sin(age * age)))
            .toArray());
  }
}
