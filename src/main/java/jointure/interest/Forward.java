package jointure.interest;

/** The curve that today's forward rates imply for a later date. */
record Forward(Interest base, double from) implements Interest {
  /** The span over which the instantaneous forward rate is taken. */
  private static final double MOMENT = 1e-6;

  @Override
  public double discount(double t) {
    return base.discount(from + t) / base.discount(from);
  }

  @Override
  public double spot(double t) {
    double span = Math.max(t, MOMENT);
    return -Math.log(discount(span)) / span;
  }
}
