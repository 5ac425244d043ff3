package jointure.book;

/** The contract of one row. Each method may throw a {@link Refusal}. */
interface Position {
  Valued value();

  /** The value of 1 a year under a stress. */
  double factor(Stress stress);

  /** Adds the expected payments of a yearly amount to totals by year; the last takes the rest. */
  void addCashflow(double yearly, double[] years);
}
