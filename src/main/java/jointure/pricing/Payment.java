package jointure.pricing;

/**
 * One future payment of a contract.
 *
 * @param time when it falls, in years from today
 * @param amount its size when it is paid in full
 * @param observed when the lives' state decides it: its own time, or the start of its guarantee
 * @param shares the part that is paid in each state
 */
public record Payment(double time, double amount, double observed, Shares shares) {
  /** The expected part of the amount that is paid. */
  public double expectedShare(Lives lives) {
    return lives.expected(shares, observed);
  }
}
