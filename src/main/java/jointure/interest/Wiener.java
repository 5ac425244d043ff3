package jointure.interest;

import java.util.function.DoubleUnaryOperator;

/**
 * The accumulated force of interest is Y(t) = mu t + sigma W(t), with W a Brownian motion.
 *
 * @param mu the mean force of interest, in (-1, 1)
 * @param sigma the yearly volatility, in [0, 1)
 */
public record Wiener(double mu, double sigma) implements GaussianInterest {
  public Wiener {
    Checks.rate("wiener", "mu", mu);
    Checks.sigma("wiener", sigma);
  }

  @Override
  public double mean(double t) {
    return mu * t;
  }

  @Override
  public DoubleUnaryOperator covariance(double t) {
    return s -> sigma * sigma * s;
  }

  @Override
  public Paths paths(double[] times) {
    return (normal, discounts, count) -> {
      double y = 0;
      for (int i = 0; i < count; i++) {
        double step = times[i] - (i == 0 ? 0 : times[i - 1]);
        y += mu * step + sigma * Math.sqrt(step) * normal.getAsDouble();
        discounts[i] = Math.exp(-y);
      }
    };
  }
}
