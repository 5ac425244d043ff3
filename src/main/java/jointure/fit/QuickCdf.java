package jointure.fit;

import java.util.function.ToDoubleBiFunction;
import jointure.copula.Copula;
import jointure.copula.Family;
import jointure.copula.Level;
import jointure.math.Quadrature;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * A copula's C and C* for use at very many points. The Gaussian family's own are adaptive
 * integrals. Away from the far tails and from perfect correlation one fixed rule is as good, and
 * its sines are the same at every point (Drezner and Wesolowsky, 1990).
 */
final class QuickCdf implements ToDoubleBiFunction<Level, Level> {
  private static final Quadrature SHORT_RULE = new Quadrature(10);
  private static final Quadrature LONG_RULE = new Quadrature(24);
  private static final double SHORT_RULE_UP_TO = 0.6;
  private static final double LONG_RULE_UP_TO = 0.93;
  private static final double TAIL = 1e-5;
  private static final double ROOT_2 = Math.sqrt(2);

  private final Copula gaussian;
  private final double[] sines;
  private final double[] secantsSquared;
  private final double[] weights;

  private QuickCdf(double correlation) {
    gaussian = Family.GAUSSIAN.withAlpha(correlation);
    Quadrature rule = Math.abs(correlation) <= SHORT_RULE_UP_TO ? SHORT_RULE : LONG_RULE;
    double angle = Math.asin(correlation);
    sines = new double[rule.points()];
    secantsSquared = new double[sines.length];
    weights = new double[sines.length];
    for (int i = 0; i < sines.length; i++) {
      sines[i] = Math.sin(angle * rule.node(i));
      secantsSquared[i] = 1 / (1 - sines[i] * sines[i]);
      weights[i] = rule.weight(i) * angle / (2 * Math.PI);
    }
  }

  static ToDoubleBiFunction<Level, Level> cdf(CopulaModel model, double alpha) {
    return applies(model, alpha) ? new QuickCdf(alpha) : model.copula(alpha)::cdf;
  }

  static ToDoubleBiFunction<Level, Level> survival(CopulaModel model, double alpha) {
    return applies(model, alpha) ? new QuickCdf(alpha) : model.copula(alpha)::survival;
  }

  private static boolean applies(CopulaModel model, double alpha) {
    return model.family() == Family.GAUSSIAN && Math.abs(alpha) <= LONG_RULE_UP_TO;
  }

  /** The standard normal quantile. */
  static double score(Level u) {
    return u.p() < 0.5
        ? -ROOT_2 * InverseErfc.value(2 * u.p())
        : ROOT_2 * InverseErfc.value(2 * u.q());
  }

  @Override
  public double applyAsDouble(Level u, Level v) {
    if (u.q() == 0 || v.q() == 0) {
      return Math.min(u.p(), v.p());
    }
    double h = score(u);
    double k = score(v);
    double half = (h * h + k * k) / 2;
    double sum = u.p() * v.p();
    for (int i = 0; i < sines.length; i++) {
      sum += weights[i] * Math.exp((h * k * sines[i] - half) * secantsSquared[i]);
    }
    return sum > TAIL ? sum : gaussian.cdf(u, v);
  }
}
