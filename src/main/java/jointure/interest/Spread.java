package jointure.interest;

/** A curve with a continuously compounded spread on top. */
record Spread(Interest base, double spread) implements Interest {
  @Override
  public double discount(double t) {
    return base.discount(t) * Math.exp(-spread * t);
  }

  @Override
  public double spot(double t) {
    return base.spot(t) + spread;
  }
}
