package jointure.pension;

/**
 * The two-stage Gauss-Legendre collocation rule, of order four. Its two instants lie inside a step,
 * so a rate may jump at either end.
 */
final class Gauss {
  /** The place of the early instant within a step. */
  static final double EARLY = 0.5 - Math.sqrt(3) / 6;

  /** The place of the late instant. */
  static final double LATE = 1 - EARLY;

  /** The part of the flow of an instant that has arrived by that instant itself. */
  static final double OWN = 0.5;

  /** The part of the late instant's flow that counts at the early one; slightly negative. */
  static final double AHEAD = 0.5 - Math.sqrt(3) / 3;

  /** The part of the early instant's flow that counts at the late one. */
  static final double BEHIND = 1 - AHEAD;

  private Gauss() {}
}
