package jointure.copula;

import jointure.Refusal;

/** The strongest dependence there is: min(u, v), or in the other direction max(u + v - 1, 0). */
final class FrechetBound extends RadiallySymmetric {
  static final Copula UPPER = new FrechetBound(true);
  static final Copula LOWER = new FrechetBound(false);

  private final boolean positive;

  private FrechetBound(boolean positive) {
    this.positive = positive;
  }

  @Override
  double lower(Level u, Level v) {
    return positive ? Math.min(u.p(), v.p()) : Math.max(0, u.minus(v.complement()));
  }

  @Override
  double lowerSlope(Level u, Level v) {
    return (positive ? v.minus(u) >= 0 : u.minus(v.complement()) >= 0) ? 1 : 0;
  }

  @Override
  double innerLogDensity(Level u, Level v) {
    throw Refusal.of(
        "copula",
        positive ? "comonotone" : "countermonotone",
        "all its mass lies on one line, so it has no density");
  }

  @Override
  public double tau() {
    return positive ? 1 : -1;
  }

  @Override
  public double rho() {
    return tau();
  }
}
