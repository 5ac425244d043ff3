package jointure.mortality;

import java.util.OptionalInt;
import jointure.Refusal;

/**
 * How mortality moves with the calendar.
 *
 * @param year today's calendar year; the clock is never read
 * @param reading whether later ages read later years
 * @param improvement the yearly fall in mortality after the base year
 * @param baseYear the year that a plain table or a law describes
 */
public record Projection(
    OptionalInt year, Reading reading, Improvement improvement, OptionalInt baseYear) {
  /** Mortality that is the same in every year. */
  public static final Projection NONE =
      new Projection(OptionalInt.empty(), Reading.COHORT, Improvement.NONE, OptionalInt.empty());

  /** Which calendar year each age reads. */
  public enum Reading {
    /** The year in which the person has that age. */
    COHORT,
    /** Today's year throughout. */
    PERIOD
  }

  /** A cohort reading of a generational table from this year. */
  public static Projection cohort(int year) {
    return new Projection(OptionalInt.of(year), Reading.COHORT, NONE.improvement, NONE.baseYear);
  }

  /** A cohort reading from this year, of mortality that has been falling since the base year. */
  public static Projection improving(Improvement improvement, int baseYear, int year) {
    return new Projection(
        OptionalInt.of(year), Reading.COHORT, improvement, OptionalInt.of(baseYear));
  }

  int requiredYear(String why) {
    return year.orElseThrow(
        () -> Refusal.missing("year", why + " needs today's calendar year, or date"));
  }
}
