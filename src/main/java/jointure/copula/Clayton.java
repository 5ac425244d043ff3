package jointure.copula;

import static jointure.math.Exponentials.expm1;
import static jointure.math.Exponentials.log1p;
import static jointure.math.Exponentials.log1pExp;

/** Clayton: C = max(u^-a + v^-a - 1, 0)^(-1/a), for a above -1. Early deaths are linked most. */
final class Clayton extends LogSlopeCopula {
  private final double alpha;

  Clayton(double alpha) {
    this.alpha = alpha;
  }

  @Override
  double lower(Level u, Level v) {
    double least = Math.min(u.logP(), v.logP());
    return Math.exp(least - logSumOverFirst(least, Math.max(u.logP(), v.logP())) / alpha);
  }

  /** uv + (C - the product) at the complements, where C is that product times exp(gap). */
  @Override
  double upper(Level u, Level v) {
    double both = expm1(alpha * u.logQ()) * expm1(alpha * v.logQ());
    if (both > 0.5) {
      return u.minus(v.complement()) + lower(u.complement(), v.complement());
    }
    return u.p() * v.p() + u.q() * v.q() * expm1(-log1p(-both) / alpha);
  }

  @Override
  double innerLogDensity(Level u, Level v) {
    double least = Math.min(u.logP(), v.logP());
    double most = Math.max(u.logP(), v.logP());
    double logSum = logSumOverFirst(least, most);
    return logSum == Double.NEGATIVE_INFINITY
        ? logSum
        : log1p(alpha) + alpha * (least - most) - most - (2 + 1 / alpha) * logSum;
  }

  @Override
  public double tau() {
    return alpha / (alpha + 2);
  }

  @Override
  double logSlope(Level u, Level v) {
    return -(1 + alpha) / alpha * logSumOverFirst(u.logP(), v.logP());
  }

  /** ln((u^-a + v^-a - 1)/u^-a); minus infinity where a negative a leaves C at 0. */
  private double logSumOverFirst(double logU, double logV) {
    double exponent = alpha * (logU - logV);
    double rest = -expm1(alpha * logV);
    return alpha > 0 && exponent > 0
        ? log1pExp(exponent + Math.log(rest))
        : log1p(Math.max(-1, Math.exp(exponent) * rest));
  }
}
