package jointure.pricing;

import jointure.Refusal;

/**
 * What the couple gives up for the income.
 *
 * @param value the property's value today; above 0
 * @param share the part of that value which is turned into income, in (0, 1]
 * @param lump cash paid at the start, out of that part
 * @param expenseLoading the provider's expenses, as a fraction of the income
 */
public record Sale(double value, double share, double lump, double expenseLoading) {
  public Sale {
    Refusal.unless(value > 0 && Double.isFinite(value), "value", value, "it must be above 0");
    Refusal.unless(share > 0 && share <= 1, "share", share, "it lies in (0, 1]");
    Refusal.unless(
        Math.abs(expenseLoading) < 1, "expense_loading", expenseLoading, "a rate lies in (-1, 1)");
    if (!(lump >= 0 && lump <= share * value)) {
      throw Refusal.of(
          "lump", lump, "it lies between 0 and share x value, " + Refusal.show(share * value));
    }
  }

  /** A sale with no lump sum and no expenses. */
  public static Sale of(double value, double share) {
    return new Sale(value, share, 0, 0);
  }

  /** The yearly income that the sale buys, where 1 a year is worth the given annuity. */
  public double benefit(double annuity) {
    return (share * value - lump) / ((1 + expenseLoading) * Pricer.divisor(annuity));
  }
}
