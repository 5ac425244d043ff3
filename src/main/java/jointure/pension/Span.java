package jointure.pension;

/** A stretch of the member's age, in years. It runs on after the member's death. */
record Span(double from, double to) {
  /** Breaks closer than this (three seconds) are one break. */
  static final double CLOSE = 1e-7;

  double early() {
    return from + Gauss.EARLY * (to - from);
  }

  double late() {
    return from + Gauss.LATE * (to - from);
  }

  /** The years that each of the two instants stands for. */
  double half() {
    return (to - from) / 2;
  }
}
