package jointure.copula;

/** Farlie-Gumbel-Morgenstern: C = uv(1 + a(1 - u)(1 - v)), for a in [-1, 1]. */
final class Fgm extends RadiallySymmetric {
  static final Copula INDEPENDENCE = new Fgm(0);

  private final double alpha;

  Fgm(double alpha) {
    this.alpha = alpha;
  }

  @Override
  double lower(Level u, Level v) {
    double tilt =
        alpha >= 0 ? 1 + alpha * u.q() * v.q() : 1 + alpha - alpha * (u.p() + u.q() * v.p());
    return u.p() * v.p() * tilt;
  }

  @Override
  double lowerSlope(Level u, Level v) {
    double tilt = 1 - Math.abs(alpha) + 2 * Math.abs(alpha) * (alpha >= 0 ? u.q() : u.p());
    return v.p() * (v.p() + v.q() * tilt);
  }

  @Override
  double innerLogDensity(Level u, Level v) {
    double agreeing = alpha >= 0 ? u.p() * v.p() + u.q() * v.q() : u.p() * v.q() + u.q() * v.p();
    return Math.log(1 - Math.abs(alpha) + 2 * Math.abs(alpha) * agreeing);
  }

  @Override
  public double tau() {
    return 2 * alpha / 9;
  }

  @Override
  public double rho() {
    return alpha / 3;
  }
}
