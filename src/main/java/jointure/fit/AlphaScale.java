package jointure.fit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jointure.copula.Family;
import org.hipparchus.util.FastMath;

/**
 * The scale z on which a family's alpha is searched and its interval is drawn. It is 0 at
 * independence and close to Kendall's tau nearby, and the log-likelihood is nearly a parabola in
 * it.
 */
final class AlphaScale {
  /** The search stops at this Kendall's tau, or at its negative. */
  private static final double STRONGEST = 0.999;

  /** Stretches the scale of Ali-Mikhail-Haq toward alpha = 1, about as its tau is stretched. */
  private static final double AMH_POLE = 1.35;

  private static final Map<Family, AlphaScale> SCALES = new ConcurrentHashMap<>();

  private final Family family;
  private final double lowestAlpha;
  private final double highestAlpha;
  private final double lowestTau;
  private final double highestTau;
  private final double low;
  private final double high;

  private AlphaScale(Family family) {
    this.family = family;
    boolean weak = family == Family.AMH || family == Family.FGM;
    boolean positive = family.lowestAlpha() == family.independentAlpha();
    lowestAlpha = weak || positive ? family.lowestAlpha() : family.alpha(-STRONGEST);
    highestAlpha = weak ? family.highestAlpha() : family.alpha(STRONGEST);
    lowestTau = family.withAlpha(lowestAlpha).tau();
    highestTau = family.withAlpha(highestAlpha).tau();
    low = place(lowestAlpha);
    high = place(highestAlpha);
  }

  /** For a family with a parameter. */
  static AlphaScale of(Family family) {
    return SCALES.computeIfAbsent(family, AlphaScale::new);
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  double clamp(double z) {
    return Math.max(low, Math.min(high, z));
  }

  boolean isBound(double z) {
    return z <= low || z >= high;
  }

  /** The place of an alpha. */
  double place(double alpha) {
    return switch (family) {
      case GUMBEL, JOE -> Math.log(alpha);
      case CLAYTON -> Math.log1p(alpha / 2);
      case FRANK -> FastMath.asinh(alpha / 8);
      case GAUSSIAN -> FastMath.atanh(alpha) / 2;
      case AMH -> -0.3 * Math.log1p(-alpha / AMH_POLE);
      default -> alpha / 4;
    };
  }

  /** The place of a Kendall's tau, or the nearest end of the range. */
  double nearest(double tau) {
    if (tau <= lowestTau || tau >= highestTau) {
      return tau <= lowestTau ? low : high;
    }
    return clamp(place(family.alpha(tau)));
  }

  /** The alpha at a place, or at the nearest end of the range. */
  double alpha(double z) {
    if (isBound(z)) {
      return z <= low ? lowestAlpha : highestAlpha;
    }
    return switch (family) {
      case GUMBEL, JOE -> Math.exp(z);
      case CLAYTON -> 2 * Math.expm1(z);
      case FRANK -> 8 * Math.sinh(z);
      case GAUSSIAN -> Math.tanh(2 * z);
      case AMH -> -AMH_POLE * Math.expm1(-z / 0.3);
      default -> 4 * z;
    };
  }

  /** The derivative of alpha in z. */
  double slope(double z) {
    return switch (family) {
      case GUMBEL, JOE -> Math.exp(z);
      case CLAYTON -> 2 * Math.exp(z);
      case FRANK -> 8 * Math.cosh(z);
      case GAUSSIAN -> 2 / Math.pow(Math.cosh(2 * z), 2);
      case AMH -> AMH_POLE * Math.exp(-z / 0.3) / 0.3;
      default -> 4;
    };
  }
}
