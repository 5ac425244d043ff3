package jointure.pricing;

/** Who must be alive for an annuity to pay. */
public enum Status {
  /** Until the first death. */
  JOINT,
  /** Until the second death, perhaps at a reduced share after the first. */
  LAST,
  /** While x lives. */
  X,
  /** While y lives. */
  Y,
  /** To y, once x has died. */
  Y_AFTER_X,
  /** To x, once y has died. */
  X_AFTER_Y;

  /** Whether payments start, rather than stop, at a death. */
  public boolean isReversionary() {
    return this == Y_AFTER_X || this == X_AFTER_Y;
  }

  Shares shares(double survivorX, double survivorY) {
    return switch (this) {
      case JOINT -> new Shares(1, 0, 0, 0);
      case LAST -> new Shares(1, survivorY, survivorX, 0);
      case X -> new Shares(1, 0, 1, 0);
      case Y -> new Shares(1, 1, 0, 0);
      case Y_AFTER_X -> new Shares(0, 1, 0, 0);
      case X_AFTER_Y -> new Shares(0, 0, 1, 0);
    };
  }
}
