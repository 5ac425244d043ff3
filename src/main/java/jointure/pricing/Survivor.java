package jointure.pricing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One person with no living partner, in the place of x or of y. */
record Survivor(Life life, boolean isX, DoubleUnaryOperator survival) implements Lives {
  static Survivor x(Life life, DoubleUnaryOperator survival) {
    return new Survivor(life, true, survival);
  }

  static Survivor y(Life life, DoubleUnaryOperator survival) {
    return new Survivor(life, false, survival);
  }

  @Override
  public List<Life> living() {
    return List.of(life);
  }

  @Override
  public double alive(double s, double t) {
    double own = isX ? s : t;
    if ((isX ? t : s) >= 0) {
      return 0;
    }
    return own <= 0 ? 1 : survival.applyAsDouble(own);
  }
}
