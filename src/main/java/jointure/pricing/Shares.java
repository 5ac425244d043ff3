package jointure.pricing;

import jointure.Refusal;

/**
 * The part of a payment that is made in each of the four states.
 *
 * @param both in state 1, with both alive
 * @param onlyY in state 2
 * @param onlyX in state 3
 * @param neither in state 4; above 0 only for a payment that is certain
 */
public record Shares(double both, double onlyY, double onlyX, double neither) {
  /** Paid whoever is alive. */
  public static final Shares CERTAIN = new Shares(1, 1, 1, 1);

  /** Paid in one state alone, numbered 1 to 4. */
  public static Shares ofState(int state) {
    Refusal.unless(state >= 1 && state <= 4, "state", state, "the states are 1, 2, 3 and 4");
    return new Shares(
        state == 1 ? 1 : 0, state == 2 ? 1 : 0, state == 3 ? 1 : 0, state == 4 ? 1 : 0);
  }

  /** Every state with a positive share, counted in full. */
  public Shares inForce() {
    return new Shares(
        Math.signum(both), Math.signum(onlyY), Math.signum(onlyX), Math.signum(neither));
  }

  /** The share is neither + perX [x alive] + perY [y alive] + perBoth [both alive]. */
  public double perX() {
    return onlyX - neither;
  }

  /** See {@link #perX}. */
  public double perY() {
    return onlyY - neither;
  }

  /** See {@link #perX}. */
  public double perBoth() {
    return both - onlyX - onlyY + neither;
  }
}
