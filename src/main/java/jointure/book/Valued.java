package jointure.book;

/**
 * The result of one row. A figure that it does not have is NaN.
 *
 * @param factor the value of 1 a year
 * @param benefit the yearly income that the property buys
 * @param amount the yearly income of a contract in force
 * @param error why the row was refused; empty if it was not
 */
record Valued(double factor, double benefit, double amount, String error) {
  static Valued refused(String error) {
    return new Valued(Double.NaN, Double.NaN, Double.NaN, error);
  }

  boolean isRefused() {
    return !error.isEmpty();
  }

  double reserve() {
    return amount * factor;
  }

  /** What the row pays a year: its amount, or else its benefit, or else NaN. */
  double yearly() {
    return Double.isNaN(amount) ? benefit : amount;
  }
}
