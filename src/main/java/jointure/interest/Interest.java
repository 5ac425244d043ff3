package jointure.interest;

/** The time value of money. Times are in years from today. */
public interface Interest {
  /** v(t): today's value of 1 paid at time t; under random interest, its expectation. */
  double discount(double t);

  /** The continuously compounded spot rate to time t; at 0, its limit. */
  double spot(double t);

  /** The curve that the forward rates imply for so many years on: v(years + t)/v(years). */
  default Interest forwardFrom(double years) {
    return new Forward(this, years);
  }

  /** The same interest with every discount factor multiplied by exp(-spread t). */
  default Interest withSpread(double spread) {
    return spread == 0 ? this : new Spread(this, spread);
  }
}
