package jointure.copula;

import static jointure.math.Exponentials.expm1;
import static jointure.math.Exponentials.log1p;
import static jointure.math.Exponentials.log1pExp;
import static jointure.math.Exponentials.oneMinusExp;

/** Gumbel: C = exp(-((-ln u)^a + (-ln v)^a)^(1/a)), for a above 1. Late deaths are linked most. */
final class Gumbel extends LogSlopeCopula {
  private final double alpha;

  Gumbel(double alpha) {
    this.alpha = alpha;
  }

  @Override
  double lower(Level u, Level v) {
    return Math.exp(u.logP() * Math.exp(logNormOverFirst(u, v)));
  }

  /** uv + (C - the product) at the complements, where C is that product times exp(gap). */
  @Override
  double upper(Level u, Level v) {
    double larger = -Math.min(u.logQ(), v.logQ());
    double smaller = -Math.max(u.logQ(), v.logQ());
    double gap = (larger + smaller) * normShortfall(alpha, smaller / larger, 0);
    return u.p() * v.p() + Math.exp(gap - larger - smaller) * oneMinusExp(gap);
  }

  /**
   * 1 - (1 + r^a (1 - cut))^(1/a)/(1 + r) for r in (0, 1], as a sum of terms of one sign so that it
   * holds as a approaches 1. Joe's copula needs it too, with a cut above 0.
   */
  static double normShortfall(double alpha, double r, double cut) {
    double power = expm1((alpha - 1) * Math.log(r));
    double drop = r * (power - (power + 1) * cut) / (1 + r);
    return oneMinusExp(((alpha - 1) * log1p(r) - log1p(drop)) / alpha);
  }

  @Override
  double innerLogDensity(Level u, Level v) {
    double larger = -Math.min(u.logP(), v.logP());
    double smaller = -Math.max(u.logP(), v.logP());
    double logRatio = Math.log(smaller / larger);
    double stretch = log1pExp(alpha * logRatio) / alpha;
    return smaller
        - larger * expm1(stretch)
        + (alpha - 1) * (logRatio - 2 * stretch)
        + log1p((alpha - 1) / (larger * Math.exp(stretch)));
  }

  @Override
  public double tau() {
    return (alpha - 1) / alpha;
  }

  @Override
  double logSlope(Level u, Level v) {
    if (u.isCertain()) {
      return u.logQ();
    }
    double stretch = logNormOverFirst(u, v);
    return u.logP() * expm1(stretch) - (alpha - 1) * stretch;
  }

  /** ln(-ln C / -ln u). */
  private double logNormOverFirst(Level u, Level v) {
    return log1pExp(alpha * Math.log(v.logP() / u.logP())) / alpha;
  }
}
