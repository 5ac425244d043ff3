package jointure.pension;

/**
 * The probability, at one instant, that each cohort holds the member's spouse or widow.
 *
 * @param first the cohort at index 0; those outside the array have probability 0
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
record Married(int first, double[] probabilities) {
  static final Married NOBODY = new Married(0, new double[0]);

  int end() {
    return first + probabilities.length;
  }

  double to(int cohort) {
    return cohort >= first && cohort < end() ? probabilities[cohort - first] : 0;
  }

  /** The probability of being married to a cohort from one index up to another. */
  double between(int from, int to) {
    double sum = 0;
    for (int j = Math.max(from, first); j < Math.min(to, end()); j++) {
      sum += probabilities[j - first];
    }
    return sum;
  }

  /** A new array of the probabilities of the cohorts from one index up to another. */
  double[] over(int from, int to) {
    double[] part = new double[to - from];
    int start = Math.max(from, first);
    int count = Math.min(to, end()) - start;
    if (count > 0) {
      System.arraycopy(probabilities, start - first, part, start - from, count);
    }
    return part;
  }
}
