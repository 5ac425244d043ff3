package jointure.pension;

/**
 * The surviving spouses left within one step by a member who is alive at its start. The step's
 * first cohort is at index 0.
 *
 * @param atEnd the probability of each cohort at the step's end
 * @param earlyBelow at the early instant, the probability of all the cohorts below an index
 * @param lateBelow the same at the late instant
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
record Bereaved(double[] atEnd, double[] earlyBelow, double[] lateBelow) {
  static Bereaved of(Step step, double[] earlyMarried, double[] lateMarried) {
    int count = earlyMarried.length;
    double[] atEnd = new double[count];
    double[] earlyBelow = new double[count + 1];
    double[] lateBelow = new double[count + 1];
    Survival survival = step.survival();
    int shift = step.first() + survival.offset();
    double early = 0;
    double late = 0;
    for (int i = 0; i < count; i++) {
      int k = i + shift;
      double a = step.deaths().early() * earlyMarried[i] * survival.perEarly()[k];
      double b = step.deaths().late() * lateMarried[i] * survival.perLate()[k];
      early += survival.early()[k] * (Gauss.OWN * a + Gauss.AHEAD * b);
      late += survival.late()[k] * (Gauss.BEHIND * a + Gauss.OWN * b);
      atEnd[i] = survival.whole()[k] * (a + b);
      earlyBelow[i + 1] = early;
      lateBelow[i + 1] = late;
    }
    return new Bereaved(atEnd, earlyBelow, lateBelow);
  }
}
