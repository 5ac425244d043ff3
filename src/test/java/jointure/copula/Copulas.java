package jointure.copula;

import java.util.SplittableRandom;

/** Random copulas for property tests. */
public final class Copulas {
  private Copulas() {}

  /** A Kendall's tau that the family reaches, of at most 0.98 in size. */
  public static double anyTau(Family family, SplittableRandom random) {
    return switch (family) {
      case GUMBEL, JOE -> random.nextDouble(0, 0.98);
      case AMH -> random.nextDouble(-0.18, 0.333);
      case FGM -> random.nextDouble(-0.222, 0.222);
      default -> family.hasParameter() ? random.nextDouble(-0.98, 0.98) : family.copula().tau();
    };
  }
}
