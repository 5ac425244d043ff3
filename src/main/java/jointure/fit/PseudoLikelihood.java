package jointure.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import jointure.copula.Copula;
import jointure.copula.Family;
import jointure.copula.Level;

/**
 * The sum over ranked pairs of a copula's log-density, as a function of alpha.
 *
 * <p>Ranks keep away from 0 and 1, so for most alphas the textbook densities are accurate, and
 * several times as quick as the guarded ones of {@link Copula}: what does not depend on alpha is
 * computed once, and factors are multiplied up before a logarithm is taken. Any other alpha is left
 * to {@link Copula}.
 */
final class PseudoLikelihood {
  /** The quick forms cancel closer to independence than this. */
  private static final double WEAKEST = 1e-3;

  /** The largest exponent that a quick form may meet; its factors then lie within 1e±100. */
  private static final double LARGEST_EXPONENT = 110;

  private final Family family;
  private final Level[] us;
  private final Level[] vs;
  private final DoubleUnaryOperator quick;

  PseudoLikelihood(RankedPairs pairs, CopulaModel model) {
    family = model.family();
    us = levels(pairs.x(), model.survival());
    vs = levels(pairs.y(), model.survival());
    quick =
        switch (family) {
          case GUMBEL -> gumbel();
          case CLAYTON -> clayton(each(us, Level::logP), each(vs, Level::logP));
          case FRANK -> frank(each(us, Level::p), each(vs, Level::p));
          case JOE -> joe(each(us, Level::logQ), each(vs, Level::logQ));
          case AMH -> amh(each(us, Level::q), each(vs, Level::q));
          case FGM -> fgm(each(us, Level::p), each(vs, Level::p));
          case GAUSSIAN -> gaussian(each(us, QuickCdf::score), each(vs, QuickCdf::score));
          default -> this::guarded;
        };
  }

  /** Minus infinity if a pair is impossible under this alpha. */
  double at(double alpha) {
    double size = Math.abs(alpha);
    boolean safe =
        switch (family) {
          case CLAYTON -> size > WEAKEST && size * Math.log(us.length * 2.0) < LARGEST_EXPONENT;
          case FRANK -> size > 10 * WEAKEST && size < LARGEST_EXPONENT;
          case JOE -> size * Math.log(us.length * 2.0) < LARGEST_EXPONENT;
          default -> true;
        };
    return safe ? quick.applyAsDouble(alpha) : guarded(alpha);
  }

  double guarded(double alpha) {
    Copula copula = family.withAlpha(alpha);
    double sum = 0;
    for (int i = 0; i < us.length; i++) {
      sum += copula.logDensity(us[i], vs[i]);
    }
    return sum;
  }

  private DoubleUnaryOperator gumbel() {
    double[] larger = new double[us.length];
    double[] logRatio = new double[us.length];
    Arrays.setAll(larger, i -> -Math.min(us[i].logP(), vs[i].logP()));
    Arrays.setAll(logRatio, i -> Math.log(-Math.max(us[i].logP(), vs[i].logP()) / larger[i]));
    double logs = sum(each(us, Level::logP)) + sum(each(vs, Level::logP));
    double logRatios = sum(logRatio);
    return a -> {
      double inverse = 1 / a;
      double sum = 0;
      Product product = new Product();
      for (int i = 0; i < larger.length; i++) {
        double stretch = Math.log(1 + Math.exp(a * logRatio[i])) * inverse;
        double norm = larger[i] * Math.exp(stretch);
        sum -= norm + 2 * (a - 1) * stretch;
        product.times(1 + (a - 1) / norm);
      }
      return sum - logs + (a - 1) * logRatios + product.log();
    };
  }

  private static DoubleUnaryOperator clayton(double[] logU, double[] logV) {
    double logs = sum(logU) + sum(logV);
    return a -> {
      Product product = new Product();
      for (int i = 0; i < logU.length; i++) {
        double base = Math.exp(-a * logU[i]) + Math.exp(-a * logV[i]) - 1;
        if (base <= 0) {
          return Double.NEGATIVE_INFINITY;
        }
        product.times(base);
      }
      return logU.length * Math.log1p(a) - (1 + a) * logs - (2 + 1 / a) * product.log();
    };
  }

  private static DoubleUnaryOperator frank(double[] u, double[] v) {
    double total = sum(u) + sum(v);
    return a -> {
      double end = Math.exp(-a);
      double scale = 1 / Math.sqrt(-a * Math.expm1(-a));
      Product product = new Product();
      for (int i = 0; i < u.length; i++) {
        double second = Math.exp(-a * v[i]);
        product.times(Math.abs(Math.exp(-a * u[i]) * (1 - second) + (second - end)) * scale);
      }
      return -a * total - 2 * product.log();
    };
  }

  private static DoubleUnaryOperator joe(double[] logU, double[] logV) {
    double logs = sum(logU) + sum(logV);
    return a -> {
      Product bases = new Product();
      Product rest = new Product();
      for (int i = 0; i < logU.length; i++) {
        double first = Math.exp(a * logU[i]);
        double base = first + Math.exp(a * logV[i]) * (1 - first);
        bases.times(base);
        rest.times(a - 1 + base);
      }
      return (1 / a - 2) * bases.log() + (a - 1) * logs + rest.log();
    };
  }

  /** In terms of the complements. */
  private static DoubleUnaryOperator amh(double[] u, double[] v) {
    return a -> {
      Product product = new Product();
      for (int i = 0; i < u.length; i++) {
        double base = 1 - a + a * (1 - u[i] * v[i]);
        double top = (1 - a) * base + 2 * a * (1 - u[i]) * (1 - v[i]);
        product.times(top / (base * base * base));
      }
      return product.log();
    };
  }

  private static DoubleUnaryOperator fgm(double[] u, double[] v) {
    return a -> {
      Product product = new Product();
      for (int i = 0; i < u.length; i++) {
        product.times(1 + a * (1 - 2 * u[i]) * (1 - 2 * v[i]));
      }
      return product.log();
    };
  }

  /** In terms of the normal scores. */
  private static DoubleUnaryOperator gaussian(double[] h, double[] k) {
    double[] terms = new double[h.length];
    Arrays.setAll(terms, i -> (h[i] + k[i]) * (h[i] + k[i]));
    double along = sum(terms);
    Arrays.setAll(terms, i -> (h[i] - k[i]) * (h[i] - k[i]));
    double across = sum(terms);
    return a ->
        a / 4 * (along / (1 + a) - across / (1 - a)) - h.length * Math.log((1 - a) * (1 + a)) / 2;
  }

  private static Level[] levels(Ranks ranks, boolean reflected) {
    Level[] levels = new Level[ranks.size()];
    Arrays.setAll(levels, i -> reflected ? ranks.average(i).complement() : ranks.average(i));
    return levels;
  }

  private static double[] each(Level[] levels, ToDoubleFunction<Level> part) {
    double[] parts = new double[levels.length];
    Arrays.setAll(parts, i -> part.applyAsDouble(levels[i]));
    return parts;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The logarithm of a product of many positive factors. */
  private static final class Product {
    private double running = 1;
    private double logs;

    void times(double factor) {
      running *= factor;
      if (running > 1e150 || running < 1e-150) {
        logs += Math.log(running);
        running = 1;
      }
    }

    double log() {
      return logs + Math.log(running);
    }
  }
}
