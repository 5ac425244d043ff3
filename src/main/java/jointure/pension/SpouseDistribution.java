package jointure.pension;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import jointure.mortality.Years;

/** Whether a living member is married at some time, and how old the spouse then is. */
public final class SpouseDistribution {
  private final SortedMap<Integer, Double> byAge = new TreeMap<>();
  private double married;
  private double ageSum;

  SpouseDistribution() {}

  void add(double spouseAge, double probability) {
    if (probability > 0) {
      byAge.merge(Years.floor(spouseAge), probability, Double::sum);
      married += probability;
      ageSum += probability * spouseAge;
    }
  }

  /** The probability of being married, g(t). */
  public double married() {
    return Math.min(1, married);
  }

  /** The spouse's expected exact age, given that there is a spouse; empty if there cannot be. */
  public OptionalDouble meanAge() {
    return married > 0 ? OptionalDouble.of(ageSum / married) : OptionalDouble.empty();
  }

  /** The probability of each age last birthday, given that there is a spouse. */
  public SortedMap<Integer, Double> byAge() {
    SortedMap<Integer, Double> given = new TreeMap<>(byAge);
    given.replaceAll((age, probability) -> probability / married);
    return Collections.unmodifiableSortedMap(given);
  }
}
