package jointure.interest;

import static jointure.math.Exponentials.expm1;

import java.util.function.DoubleUnaryOperator;

/** V(t) = exp(-Y(t)) for a Gaussian process Y, so that every moment has a closed form. */
public interface GaussianInterest extends RandomInterest {
  /** E Y(t). */
  double mean(double t);

  /** For each s up to t, Cov(Y(s), Y(t)). */
  DoubleUnaryOperator covariance(double t);

  @Override
  default double discount(double t) {
    return Math.exp(-t * spot(t));
  }

  @Override
  default double spot(double t) {
    double time = Math.max(t, 1e-30);
    return (mean(time) - covariance(time).applyAsDouble(time) / 2) / time;
  }

  @Override
  default DoubleUnaryOperator relativeCovariance(double t) {
    DoubleUnaryOperator covariance = covariance(t);
    return s -> expm1(covariance.applyAsDouble(s));
  }
}
