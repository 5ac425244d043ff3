package jointure.pension;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jointure.interest.Interest;
import jointure.mortality.Lifetime;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws members' lives event by event: weddings, divorces and deaths. It shares no code with the
 * solver. Each waiting time is one look-up in a table of cumulative hazards, so that it is also a
 * fair rival in the benchmark.
 */
public final class MaritalSimulation {
  private static final int PER_YEAR = 16;
  private static final int YEARS = 200;

  private final PensionBasis basis;
  private final MarriageRates rates;
  private final Member member;
  private final Interest interest;
  private final Clock memberDeath;
  private final Clock spouseDeath;
  private final Clock wedding;
  private final Clock divorce;
  private final Clock annuity;
  private final ZigguratSampler.Exponential exponential;
  private final ZigguratSampler.NormalizedGaussian normal;

  /** A sample mean and its standard error. */
  public record Estimate(double mean, double error) {}

  /** A spouse: the age gap, and the age that the member would have at the spouse's death. */
  private record Spouse(double gap, double dies) {}

  public MaritalSimulation(PensionBasis basis, Member member, Interest interest, long seed) {
    this.basis = basis;
    this.rates = (MarriageRates) basis.marriage();
    this.member = member;
    this.interest = interest;
    memberDeath = Clock.of(basis.member().lifetime(member.age()));
    spouseDeath = Clock.of(basis.spouse().lifetime(0));
    wedding = Clock.of(age -> age > rates.startAge() ? rates.marriage().applyAsDouble(age) : 0);
    divorce = Clock.of(age -> age > rates.startAge() ? rates.divorce().applyAsDouble(age) : 0);
    annuity = Clock.of(interest::discount);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    exponential = ZigguratSampler.Exponential.of(random);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  /** The present value of the benefit. */
  public Estimate liability(SpousePension pension, int histories) {
    return estimate(histories, unused -> presentValue(pension));
  }

  /** The probability of being married at a time. */
  Estimate married(double time, int histories) {
    return estimate(histories, unused -> Double.isNaN(spouseAt(member.age() + time).gap()) ? 0 : 1);
  }

  /** The spouse's age at a time, counted as 0 for a single member. */
  Estimate spouseAgeIfMarried(double time, int histories) {
    double age = member.age() + time;
    return estimate(
        histories,
        unused -> {
          double gap = spouseAt(age).gap();
          return Double.isNaN(gap) ? 0 : age + gap;
        });
  }

  private double presentValue(SpousePension pension) {
    double death = memberDeath.after(member.age(), exponential.sample());
    Spouse spouse = spouseAt(death);
    if (Double.isNaN(spouse.gap())) {
      return 0;
    }
    double until = pension.until() - spouse.gap();
    double end = Math.min(spouse.dies(), pension.omega() - spouse.gap());
    if (pension.product() == SpousePension.Product.LUMP) {
      double due = Math.max(death, until);
      return due < end ? interest.discount(due - member.age()) : 0;
    }
    double stop = Math.max(death, Math.min(end, until));
    return annuity.at(stop - member.age()) - annuity.at(death - member.age());
  }

  /** The spouse when the member has an age; the gap is NaN if there is none. */
  private Spouse spouseAt(double age) {
    double now = member.marital() == Member.Marital.UNKNOWN ? 0 : member.age();
    double gap = member.spouseAge().orElse(Double.NaN) - member.age();
    while (true) {
      if (Double.isNaN(gap)) {
        now = wedding.after(now, exponential.sample());
        if (now > age) {
          return new Spouse(Double.NaN, 0);
        }
        SpouseAges ages = rates.spouses();
        gap = ages.gap().applyAsDouble(now) + ages.spread().applyAsDouble(now) * normal.sample();
      }
      double dies = deathOfSpouse(gap, Math.max(0, now + gap)) - gap;
      now = Math.min(dies, divorce.after(now, exponential.sample()));
      if (now > age) {
        return new Spouse(gap, dies);
      }
      gap = Double.NaN;
    }
  }

  private double deathOfSpouse(double gap, double age) {
    double hazard = exponential.sample();
    if (!basis.spouse().variesByCohort()) {
      return spouseDeath.after(age, hazard);
    }
    Lifetime life = basis.spouse().lifetime(member.age() + gap);
    double alive = age;
    for (double stride = 64; stride > 1e-3; stride /= 2) {
      alive += life.hazard(age, alive + stride) < hazard ? stride : 0;
    }
    return alive;
  }

  private static Estimate estimate(int histories, DoubleUnaryOperator draw) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < histories; i++) {
      double value = draw.applyAsDouble(i);
      sum += value;
      squares += value * value;
    }
    double mean = sum / histories;
    return new Estimate(mean, Math.sqrt((squares / histories - mean * mean) / histories));
  }

  /** The running integral of a rate. */
  private static final class Clock {
    /** A hazard that nobody survives. */
    private static final double CERTAIN = 50;

    private final double[] sums = new double[PER_YEAR * YEARS + 1];

    static Clock of(DoubleUnaryOperator rate) {
      Clock clock = new Clock();
      for (int i = 1; i < clock.sums.length; i++) {
        clock.sums[i] = clock.sums[i - 1] + rate.applyAsDouble((i - 0.5) / PER_YEAR) / PER_YEAR;
      }
      return clock;
    }

    static Clock of(Lifetime life) {
      double half = 0.5 / PER_YEAR;
      return of(
          age ->
              PER_YEAR
                  * (life.reaches(age + half) ? life.hazard(age - half, age + half) : CERTAIN));
    }

    double at(double age) {
      double place = Math.min(age * PER_YEAR, sums.length - 2);
      int i = (int) place;
      return sums[i] + (place - i) * (sums[i + 1] - sums[i]);
    }

    /** The age at which the integral from another age reaches an amount. */
    double after(double age, double amount) {
      double target = at(age) + amount;
      int found = Arrays.binarySearch(sums, target);
      int i = found >= 0 ? found : -found - 2;
      return i >= sums.length - 1
          ? Double.POSITIVE_INFINITY
          : (i + (target - sums[i]) / (sums[i + 1] - sums[i])) / PER_YEAR;
    }
  }
}
