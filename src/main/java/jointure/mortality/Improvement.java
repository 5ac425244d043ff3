package jointure.mortality;

import java.util.Arrays;
import jointure.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The yearly fall in mortality: flat, by age, or by age and calendar year. Ages and years outside a
 * scale read its nearest. The rate of year Y leads from year Y - 1 to Y, as in the SOA's scales.
 */
public final class Improvement {
  /** No improvement is assumed. Unlike a flat 0, it does not carry a table past its last year. */
  public static final Improvement NONE = new Improvement(0, 0, new double[][] {{0}}, false);

  private final int firstAge;
  private final int firstYear;
  private final double[][] rates;
  private final boolean given;

  private Improvement(int firstAge, int firstYear, double[][] rates, boolean given) {
    if (rates.length == 0 || rates[0].length == 0) {
      throw new Refusal("improvement", "An improvement scale needs at least one rate.");
    }
    this.firstAge = firstAge;
    this.firstYear = firstYear;
    this.given = given;
    this.rates = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
    for (double[] year : this.rates) {
      if (year.length != rates[0].length) {
        throw new Refusal("improvement", "Every year of a scale must cover the same ages.");
      }
      for (double rate : year) {
        Refusal.unless(Math.abs(rate) < 1, "improvement", rate, "a rate lies in (-1, 1)");
      }
    }
  }

  public static Improvement flat(double rate) {
    return byAge(0, rate);
  }

  public static Improvement byAge(int firstAge, double... rates) {
    return new Improvement(firstAge, 0, new double[][] {rates}, true);
  }

  /** A scale from rates[year - firstYear][age - firstAge]. */
  public static Improvement byAgeAndYear(int firstAge, int firstYear, double[][] rates) {
    return new Improvement(firstAge, firstYear, rates, true);
  }

  /** Whether one rate holds at every age and in every year. */
  public boolean isFlat() {
    return rates.length == 1 && rates[0].length == 1;
  }

  public boolean variesByYear() {
    return rates.length > 1;
  }

  /** Whether this is an assumption, even of 0, rather than {@link #NONE}. */
  boolean isGiven() {
    return given;
  }

  /** Whether mortality stays as it is. */
  public boolean isNone() {
    return isFlat() && rates[0][0] == 0;
  }

  public double rate(int age, int year) {
    double[] ofYear = rates[Math.max(0, Math.min(rates.length - 1, year - firstYear))];
    return ofYear[Math.max(0, Math.min(ofYear.length - 1, age - firstAge))];
  }

  /** The product of 1 - r over the years after the base year, up to and including the year. */
  public double factor(int age, int baseYear, int year) {
    if (!variesByYear()) {
      return Math.pow(1 - rate(age, year), Math.max(0, year - baseYear));
    }
    double product = 1;
    for (int each = baseYear + 1; each <= year; each++) {
      product *= 1 - rate(age, each);
    }
    return product;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Improvement scale
        && given == scale.given
        && firstAge == scale.firstAge
        && firstYear == scale.firstYear
        && Arrays.deepEquals(rates, scale.rates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rates[0]);
  }
}
