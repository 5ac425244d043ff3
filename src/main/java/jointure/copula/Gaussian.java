package jointure.copula;

import java.util.function.DoubleUnaryOperator;
import jointure.math.Quadrature;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The copula of two normal variables with a correlation in (-1, 1).
 *
 * <p>The derivative of C in the correlation is the bivariate normal density (Plackett, 1954). C is
 * that density integrated up from a correlation at which C is known, 0 or -1, so every term is
 * positive and the far tails keep their digits.
 */
final class Gaussian extends RadiallySymmetric {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final double TOLERANCE = 1e-13;

  private final double correlation;
  private final double residual;
  private final double angle;

  Gaussian(double correlation) {
    this.correlation = correlation;
    this.residual = Math.sqrt((1 - correlation) * (1 + correlation));
    this.angle = Math.acos(Math.abs(correlation));
  }

  @Override
  double lower(Level u, Level v) {
    double h = score(u);
    double k = correlation > 0 ? score(v) : -score(v);
    double product = u.p() * v.p();
    double change = overAngles(h, k, angle, Math.PI / 2);
    if (correlation > 0) {
      return product + change;
    }
    if (change < 0.9 * product) {
      return product - change;
    }
    double negligible = Math.max(Math.abs(h - k) / 60, 1e-17);
    return FrechetBound.LOWER.lower(u, v) + overAngles(h, k, Math.min(negligible, angle), angle);
  }

  /** The density integrated over correlations cos(angle); small angles on a logarithmic scale. */
  private static double overAngles(double h, double k, double from, double to) {
    DoubleUnaryOperator density =
        each -> {
          double sine = Math.sin(each);
          return Math.exp(-(h - k) * (h - k) / (2 * sine * sine) - h * k / (1 + Math.cos(each)));
        };
    DoubleUnaryOperator byLogarithm = s -> Math.exp(s) * density.applyAsDouble(Math.exp(s));
    double integral =
        to < 4 * from
            ? Quadrature.integrate(density, TOLERANCE, from, to)
            : Quadrature.integrate(
                byLogarithm, TOLERANCE, Math.log(from), Math.log(to / 2), Math.log(to));
    return integral / (2 * Math.PI);
  }

  @Override
  double lowerSlope(Level u, Level v) {
    return Erfc.value((correlation * score(u) - score(v)) / (residual * ROOT_2)) / 2;
  }

  @Override
  double innerLogDensity(Level u, Level v) {
    double k = score(v);
    double given = (k - correlation * score(u)) / residual;
    return (k - given) * (k + given) / 2 - Math.log(residual);
  }

  @Override
  public double tau() {
    return 2 / Math.PI * Math.asin(correlation);
  }

  @Override
  public double rho() {
    return 6 / Math.PI * Math.asin(correlation / 2);
  }

  private static double score(Level u) {
    return u.p() < 0.5
        ? -ROOT_2 * InverseErfc.value(2 * u.p())
        : ROOT_2 * InverseErfc.value(2 * u.q());
  }
}
