package jointure.mortality;

import static jointure.math.Exponentials.log1p;

/** How a table's deaths are spread within a year of age. */
public enum Fractional {
  /** Survival is linear. */
  UDD,
  /** Survival is exponential. */
  CONSTANT_FORCE,
  /** The reciprocal of survival is linear. */
  BALDUCCI;

  /** Minus the logarithm of survival through the first part, in (0, 1), of a year. */
  double hazard(double q, double part) {
    return switch (this) {
      case UDD -> -log1p(-part * q);
      case CONSTANT_FORCE -> -part * log1p(-q);
      case BALDUCCI -> log1p(part * q / (1 - q));
    };
  }

  /** The force of mortality after a part, in [0, 1), of a year. */
  double force(double q, double part) {
    return switch (this) {
      case UDD -> q / (1 - part * q);
      case CONSTANT_FORCE -> -log1p(-q);
      case BALDUCCI -> q / (1 - (1 - part) * q);
    };
  }
}
