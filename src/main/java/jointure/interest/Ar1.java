package jointure.interest;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import jointure.Refusal;

/**
 * Yearly returns i(k) = mu + phi (i(k - 1) - mu) + sigma e(k), as in Bakar and Buyukyazici. Each
 * step's normal density is cut at six stationary standard deviations from mu, and renormalised.
 */
public final class Ar1 implements RandomInterest {
  private static final double CUT = 6;
  private static final double LARGEST_PHI = 0.995;

  private final double mu;
  private final double phi;
  private final double sigma;
  private final double i0;
  private final double reach;
  private final ReturnGrid grid;

  /**
   * A model that cannot reach a return of -100%.
   *
   * @param mu the long-run mean return, in (-1, 1)
   * @param phi the correlation of one year with the next, in [-0.995, 0.995]
   * @param sigma the standard deviation of a year's shock, in [0, 1)
   * @param i0 last year's return, in (-1, 1)
   */
  public Ar1(double mu, double phi, double sigma, double i0) {
    Checks.rate("ar1", "mu", mu);
    Checks.require(Math.abs(phi) <= LARGEST_PHI, "ar1", "phi", phi, "[-0.995, 0.995]");
    Checks.sigma("ar1", sigma);
    Checks.rate("ar1", "i0", i0);
    double width = CUT / Math.sqrt(1 - phi * phi);
    this.mu = mu;
    this.phi = phi;
    this.sigma = sigma;
    this.i0 = i0;
    this.reach = sigma * width;
    if (mu - reach <= -1) {
      throw refusal("its returns reach -100% within six standard deviations");
    }
    if (Math.abs(phi * (i0 - mu)) > reach) {
      throw refusal("i0 leads to a return more than six standard deviations from mu");
    }
    grid = new ReturnGrid(mu, phi, sigma, sigma == 0 ? 0 : (i0 - mu) / sigma, width);
  }

  @Override
  public double discount(double t) {
    return grid.discount(t);
  }

  @Override
  public double spot(double t) {
    return grid.spot(t);
  }

  @Override
  public DoubleUnaryOperator relativeCovariance(double t) {
    if (sigma == 0) {
      return s -> 0;
    }
    DoubleUnaryOperator product = grid.meanProduct(t);
    double discount = discount(t);
    return s -> product.applyAsDouble(s) / (discount(s) * discount) - 1;
  }

  @Override
  public Paths paths(double[] times) {
    return YearlyPaths.of(times, i0, this::next, i -> Math.log(1 + i));
  }

  private double next(double last, DoubleSupplier normal) {
    double excess;
    do {
      excess = phi * (last - mu) + sigma * normal.getAsDouble();
    } while (Math.abs(excess) > reach);
    return mu + excess;
  }

  private Refusal refusal(String reason) {
    String text =
        String.join(
            ";", Refusal.show(mu), Refusal.show(phi), Refusal.show(sigma), Refusal.show(i0));
    return Refusal.of("interest", "ar1(" + text + ")", reason + ", so use ar1-log");
  }
}
