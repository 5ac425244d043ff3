package jointure.interest;

import static jointure.math.Exponentials.log1p;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jointure.math.Quadrature;

/**
 * The moments of {@link Ar1}, from a Markov chain on Gauss-Legendre points. The transition density
 * is smooth, so a few dozen points give every digit. Year k runs from time k to k + 1.
 */
final class ReturnGrid {
  /** Terms of exp(-h force) in the part h of a year; enough for returns down to -98%. */
  private static final int TERMS = 22;

  private final int size;
  private final double[] force;
  private final double[] yearDiscount;

  /** [from][to], and its transpose, so that both directions run along rows. */
  private final double[][] forward;

  private final double[][] backward;

  /** [point][m] = (-force)^m/m!. */
  private final double[][] series;

  private volatile Year[] years;

  /** E[V(k); return] and E[V(k)^2; return] by year k's return, and v(k + h) as a series in h. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never changed once built.
  private record Year(double[] first, double[] second, double[] discount) {}

  /** The start and the half-width of the grid are in units of sigma, from mu. */
  ReturnGrid(double mu, double phi, double sigma, double start, double width) {
    Quadrature rule = Quadrature.of((int) Math.ceil(4.5 * width) + 10);
    size = rule.points();
    force = new double[size];
    yearDiscount = new double[size];
    series = new double[size][TERMS];
    forward = new double[size][];
    backward = new double[size][size];
    for (int i = 0; i < size; i++) {
      double z = width * (2 * rule.node(i) - 1);
      force[i] = log1p(mu + sigma * z);
      yearDiscount[i] = Math.exp(-force[i]);
      for (int m = 0; m < TERMS; m++) {
        series[i][m] = m == 0 ? 1 : -series[i][m - 1] * force[i] / m;
      }
      forward[i] = transition(rule, width, phi * z);
      for (int j = 0; j < size; j++) {
        backward[j][i] = forward[i][j];
      }
    }
    double[] first = transition(rule, width, phi * start);
    years = new Year[] {new Year(first, first, combine(first, series))};
  }

  double discount(double t) {
    return t == 0 ? 1 : polynomial(year((int) t).discount(), t - (int) t, 0);
  }

  double spot(double t) {
    if (t >= 1) {
      return -Math.log(discount(t)) / t;
    }
    double slope = polynomial(year(0).discount(), t, 1);
    return t == 0 ? -slope : -log1p(t * slope) / t;
  }

  /** For each s up to t, E V(s) V(t): one backward pass from t serves every s. */
  DoubleUnaryOperator meanProduct(double t) {
    int last = (int) t;
    double[] rest = new double[size];
    for (int i = 0; i < size; i++) {
      rest[i] = Math.exp(-(t - last) * force[i]);
    }
    double[][] weights = new double[last + 1][];
    for (int k = last; k >= 0; k--) {
      weights[k] = times(year(k).second(), rest);
      rest = times(yearDiscount, combine(rest, backward));
    }
    double[][] withinYear = new double[last + 1][];
    return s -> {
      int k = (int) s;
      if (s == k) {
        return polynomial(weights[k], 1, 0);
      }
      if (withinYear[k] == null) {
        withinYear[k] = combine(weights[k], series);
      }
      return polynomial(withinYear[k], s - k, 0);
    };
  }

  private Year year(int index) {
    Year[] known = years;
    if (index >= known.length) {
      int from = known.length;
      known = Arrays.copyOf(known, Math.max(index + 1, from + 16));
      for (int k = from; k < known.length; k++) {
        double[] first = combine(times(known[k - 1].first(), yearDiscount), forward);
        double[] squared = times(times(known[k - 1].second(), yearDiscount), yearDiscount);
        known[k] = new Year(first, combine(squared, forward), combine(first, series));
      }
      years = known;
    }
    return known[index];
  }

  private static double[] transition(Quadrature rule, double width, double mean) {
    double[] row = new double[rule.points()];
    double total = 0;
    for (int j = 0; j < row.length; j++) {
      double distance = width * (2 * rule.node(j) - 1) - mean;
      row[j] = Math.abs(distance) > 20 ? 0 : rule.weight(j) * Math.exp(-distance * distance / 2);
      total += row[j];
    }
    for (int j = 0; j < row.length; j++) {
      row[j] /= total;
    }
    return row;
  }

  /** The sum of the rows, each times its weight. */
  private static double[] combine(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      double[] row = rows[i];
      double weight = weights[i];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += weight * row[j];
      }
    }
    return sum;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** The polynomial at h whose constant term is the coefficient with the given index. */
  private static double polynomial(double[] coefficients, double h, int from) {
    double sum = 0;
    for (int m = coefficients.length - 1; m >= from; m--) {
      sum = sum * h + coefficients[m];
    }
    return sum;
  }
}
