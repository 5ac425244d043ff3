package jointure.pension;

import java.util.OptionalDouble;
import jointure.Refusal;

/**
 * The insured person, alive today.
 *
 * @param age the exact age today, in years
 * @param marital what is known of the member's marital status today
 * @param spouseAge the spouse's exact age today, for a married member only
 */
public record Member(double age, Marital marital, OptionalDouble spouseAge) {
  /** What is known of a marital status. */
  public enum Marital {
    /** Nothing: the member is as likely to be married as anybody of that age. */
    UNKNOWN,
    SINGLE,
    MARRIED
  }

  public Member {
    Refusal.unless(age >= 0, "x", age, "an age is 0 or more");
    if (marital == Marital.MARRIED && spouseAge.isEmpty()) {
      throw Refusal.missing("y", "marital=married needs the spouse's age");
    }
    if (marital != Marital.MARRIED && spouseAge.isPresent()) {
      throw Refusal.of("y", spouseAge.getAsDouble(), "a spouse's age needs marital=married");
    }
  }

  public static Member unknown(double age) {
    return new Member(age, Marital.UNKNOWN, OptionalDouble.empty());
  }

  public static Member single(double age) {
    return new Member(age, Marital.SINGLE, OptionalDouble.empty());
  }

  public static Member married(double age, double spouseAge) {
    return new Member(age, Marital.MARRIED, OptionalDouble.of(spouseAge));
  }
}
