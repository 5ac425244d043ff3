package jointure.fit;

import static jointure.math.Exponentials.expm1;
import static jointure.math.Exponentials.log1mExp;
import static jointure.math.Exponentials.log1p;
import static jointure.math.Exponentials.log1pExp;

import jointure.copula.Family;
import jointure.copula.Level;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from a copula: u is uniform, and v is a uniformly drawn quantile of its law given u. */
record CopulaSampler(CopulaModel model, double alpha) {
  private static final int MOST_STEPS = 60;
  private static final double TOLERANCE = 1e-7;

  /** Fills both arrays with pairs. */
  void fill(double[] us, double[] vs, UniformRandomProvider random) {
    for (int i = 0; i < us.length; i++) {
      double u = uniform(random);
      double v = quantile(u, uniform(random));
      us[i] = model.survival() ? 1 - u : u;
      vs[i] = model.survival() ? 1 - v : v;
    }
  }

  /** The v at which the derivative in u of the family's own C is w. */
  double quantile(double u, double w) {
    Family family = model.family();
    if (!family.hasParameter() || Math.abs(alpha - family.independentAlpha()) < 1e-7) {
      return w;
    }
    return switch (family) {
      case GUMBEL -> gumbel(-Math.log(u), -Math.log(w));
      case CLAYTON -> clayton(Math.log(u), expm1(-alpha / (1 + alpha) * Math.log(w)));
      case FRANK -> frank(Math.log(w / (1 - w)) + alpha * u);
      case JOE -> joe(-alpha * log1p(-u), -Math.log(w));
      case AMH -> amh(alpha * (1 - u), w);
      case FGM -> root(-alpha * (1 - 2 * u), 1 + alpha * (1 - 2 * u), w);
      default -> gaussian(QuickCdf.score(Level.of(u)), QuickCdf.score(Level.of(w)));
    };
  }

  /** Solves x(e^s - 1) + (a - 1)s = target, which is convex, by Newton's steps from above. */
  private double gumbel(double x, double target) {
    double s = Math.min(log1p(target / x), target / (x + alpha - 1));
    double step = s;
    for (int i = 0; i < MOST_STEPS && step > TOLERANCE * s; i++) {
      double rise = x * expm1(s);
      step = (rise + (alpha - 1) * s - target) / (rise + x + alpha - 1);
      s -= step;
    }
    return Math.exp(-x * Math.exp(s + log1mExp(alpha * s) / alpha));
  }

  private double clayton(double logU, double lift) {
    double logBase =
        alpha > 0 ? log1pExp(Math.log(lift) - alpha * logU) : log1p(lift * Math.exp(-alpha * logU));
    return Math.exp(-logBase / alpha);
  }

  private double frank(double logOdds) {
    return (log1pExp(logOdds) - log1pExp(logOdds - alpha)) / alpha;
  }

  /**
   * With t the log-odds of (1 - v)^a and L(t) = ln(1 + e^t), solves L(t)/a + (1 - 1/a)L(t + shift)
   * = target, which is convex, by Newton's steps.
   */
  private double joe(double shift, double target) {
    double share = 1 - 1 / alpha;
    double t = target + log1mExp(target) - share * shift;
    double step = 1;
    for (int i = 0; i < MOST_STEPS && Math.abs(step) > 1e3 * TOLERANCE; i++) {
      double near = log1pExp(t);
      double far = log1pExp(t + shift);
      step = (near / alpha + share * far - target) / (-expm1(-near) / alpha - share * expm1(-far));
      t -= step;
    }
    return -expm1(-log1pExp(-t) / alpha);
  }

  private double amh(double k, double w) {
    return root(alpha - w * k * k, 1 - alpha - 2 * w * (1 - k) * k, w * (1 - k) * (1 - k));
  }

  private double gaussian(double h, double noise) {
    double k = alpha * h + Math.sqrt((1 - alpha) * (1 + alpha)) * noise;
    return Erfc.value(-k / Math.sqrt(2)) / 2;
  }

  /** The root in (0, 1) of a v² + b v = c. */
  private static double root(double a, double b, double c) {
    return 2 * c / (b + Math.sqrt(b * b + 4 * a * c));
  }

  /** Never 0 or 1. */
  private static double uniform(UniformRandomProvider random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }
}
