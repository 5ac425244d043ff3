package jointure.interest;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Paths of a yearly return that is constant within each year and depends on the year before. */
final class YearlyPaths {
  private YearlyPaths() {}

  /** Draws next year's state from this year's. */
  @FunctionalInterface
  interface Transition {
    double next(double state, DoubleSupplier normal);
  }

  static RandomInterest.Paths of(
      double[] times, double start, Transition transition, DoubleUnaryOperator forceOfState) {
    return (normal, discounts, count) -> {
      double state = start;
      double force = 0;
      double accumulated = 0;
      int yearEnd = 0;
      for (int i = 0; i < count; i++) {
        while (times[i] > yearEnd) {
          state = transition.next(state, normal);
          force = forceOfState.applyAsDouble(state);
          accumulated += force;
          yearEnd++;
        }
        discounts[i] = Math.exp(force * (yearEnd - times[i]) - accumulated);
      }
    };
  }
}
