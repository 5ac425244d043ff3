package jointure.pension;

/**
 * The survival of each cohort of spouses through one step. Cohort j is at index j + offset.
 *
 * @param early from the start of the step to its early instant
 * @param late to its late instant
 * @param whole to its end
 * @param perEarly 1/early, which restates those who join at that instant as of the step's start
 * @param perLate 1/late
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
record Survival(
    double[] early,
    double[] late,
    double[] whole,
    double[] perEarly,
    double[] perLate,
    int offset) {
  /** Nobody joins a cohort that all but dies out within the step: the rule would be unstable. */
  private static final double DYING_OUT = 0.01;

  static Survival blank(int count, int offset) {
    return new Survival(
        new double[count],
        new double[count],
        new double[count],
        new double[count],
        new double[count],
        offset);
  }

  /** Fills one index in, for a spouse who is older than the member by the gap. */
  void set(int index, SpouseLifetime life, Span span, double gap) {
    double from = span.from() + gap;
    early[index] = life.survival(from, span.early() + gap);
    late[index] = life.survival(from, span.late() + gap);
    whole[index] = life.survival(from, span.to() + gap);
    if (late[index] > DYING_OUT) {
      perEarly[index] = 1 / early[index];
      perLate[index] = 1 / late[index];
    }
  }

  Survival withOffset(int newOffset) {
    return new Survival(early, late, whole, perEarly, perLate, newOffset);
  }
}
