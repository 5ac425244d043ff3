package jointure.interest;

import java.util.Arrays;
import jointure.Refusal;

/** Spot rates at given maturities: log-linear in v between them, the last forward rate beyond. */
public final class SpotCurve implements Interest {
  private final double[] times;
  private final double[] logGrowth;

  /**
   * A curve through the given points.
   *
   * @param maturities in years, above 0 and rising
   * @param rates continuously compounded spot rates, as fractions
   */
  public SpotCurve(double[] maturities, double[] rates) {
    if (maturities.length == 0 || maturities.length != rates.length) {
      throw new Refusal("interest", "A curve needs at least one maturity, and one rate for each.");
    }
    times = new double[maturities.length + 1];
    logGrowth = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      times[i] = maturities[i - 1];
      logGrowth[i] = times[i] * rates[i - 1];
      Refusal.unless(times[i] > times[i - 1], "maturities", times[i], "they must rise from 0");
      Refusal.unless(Double.isFinite(logGrowth[i]), "interest", rates[i - 1], "it is not a rate");
    }
  }

  @Override
  public double discount(double t) {
    return Math.exp(-logGrowthTo(t));
  }

  @Override
  public double spot(double t) {
    return t <= times[1] ? logGrowth[1] / times[1] : logGrowthTo(t) / t;
  }

  private double logGrowthTo(double t) {
    int found = Arrays.binarySearch(times, t);
    int end = Math.max(1, Math.min(times.length - 1, found >= 0 ? found : -found - 1));
    double forward = (logGrowth[end] - logGrowth[end - 1]) / (times[end] - times[end - 1]);
    return logGrowth[end] + forward * (t - times[end]);
  }
}
