package jointure.interest;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Interest whose discount factor V(t) is random, with the mean v(t). */
public interface RandomInterest extends Interest {
  /** Draws paths of V at fixed times. One instance may serve many threads. */
  @FunctionalInterface
  interface Paths {
    /** Fills in V at the first count times, from a source of standard normal variables. */
    void draw(DoubleSupplier normal, double[] discounts, int count);
  }

  /** For each s up to t, Cov(V(s), V(t)) / (v(s) v(t)). The result is for one thread. */
  DoubleUnaryOperator relativeCovariance(double t);

  /** Exact paths at these ascending times. */
  Paths paths(double[] times);

  @Override
  default RandomInterest withSpread(double spread) {
    return spread == 0 ? this : new RandomSpread(this, spread);
  }
}
