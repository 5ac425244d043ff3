package jointure.pension;

import java.util.function.DoubleUnaryOperator;

/**
 * The normal distribution of a spouse's age, by the member's exact age. It is not truncated.
 *
 * @param gap the spouse's mean age less the member's, in years
 * @param spread the standard deviation, in years
 * @param narrowest the least spread at the ages that carry weight, which the solver must resolve; 0
 *     when every couple has the same gap
 */
public record SpouseAges(DoubleUnaryOperator gap, DoubleUnaryOperator spread, double narrowest) {
  /** The least spread, in years, that the solver resolves. */
  public static final double LEAST_SPREAD = 0.5;

  /** Every spouse is older than the member by exactly this many years (younger if negative). */
  public static SpouseAges fixedGap(double years) {
    return new SpouseAges(age -> years, age -> 0, 0);
  }

  boolean isFixed() {
    return narrowest == 0;
  }
}
