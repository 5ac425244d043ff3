package jointure.interest;

import java.util.function.DoubleUnaryOperator;

/**
 * Yearly log returns d(k) = mu + phi (d(k - 1) - mu) + sigma e(k), with standard normal e(k).
 *
 * @param mu the long-run mean of ln(1 + return), in (-1, 1)
 * @param phi the correlation of one year with the next, in (-1, 1)
 * @param sigma the standard deviation of a year's shock, in [0, 1)
 * @param d0 last year's log return, in (-1, 1)
 */
public record Ar1Log(double mu, double phi, double sigma, double d0) implements GaussianInterest {
  public Ar1Log {
    Checks.rate("ar1-log", "mu", mu);
    Checks.rate("ar1-log", "phi", phi);
    Checks.sigma("ar1-log", sigma);
    Checks.rate("ar1-log", "d0", d0);
  }

  @Override
  public double mean(double t) {
    return mu * t + phi * (d0 - mu) * loadings(t)[0];
  }

  @Override
  public DoubleUnaryOperator covariance(double t) {
    double[] loadings = loadings(t);
    double[] ofYear = new double[loadings.length];
    double[] ofEarlierYears = new double[loadings.length];
    for (int k = 0; k < loadings.length; k++) {
      ofYear[k] = (k == 0 ? 0 : phi * ofYear[k - 1]) + sigma * sigma * loadings[k];
      ofEarlierYears[k] = k == 0 ? 0 : ofEarlierYears[k - 1] + ofYear[k - 1];
    }
    return s -> ofEarlierYears[(int) s] + (s - (int) s) * ofYear[(int) s];
  }

  @Override
  public Paths paths(double[] times) {
    return YearlyPaths.of(
        times, d0, (d, normal) -> mu + phi * (d - mu) + sigma * normal.getAsDouble(), d -> d);
  }

  /** How much Y(t) moves with a unit shock in each year, the first at index 0. */
  private double[] loadings(double t) {
    double[] loadings = new double[(int) t + 1];
    loadings[(int) t] = t - (int) t;
    for (int k = (int) t - 1; k >= 0; k--) {
      loadings[k] = 1 + phi * loadings[k + 1];
    }
    return loadings;
  }
}
