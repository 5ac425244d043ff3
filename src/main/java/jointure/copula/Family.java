package jointure.copula;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import jointure.Refusal;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** The copula families, each with the range of its parameter alpha. */
public enum Family {
  INDEPENDENCE(Fgm.INDEPENDENCE),
  GUMBEL(1, Family.LARGEST, 1, Gumbel::new, tau -> 1 / (1 - tau)),
  CLAYTON(-1, Family.LARGEST, 0, Family::clayton, tau -> 2 * tau / (1 - tau)),
  FRANK(-Family.LARGEST, Family.LARGEST, 0, Frank::new, null),
  AMH(-1, 1, 0, Amh::new, null),
  JOE(1, Family.LARGEST, 1, Joe::new, null),
  FGM(-1, 1, 0, Fgm::new, tau -> 4.5 * tau),
  GAUSSIAN(-1, 1, 0, Gaussian::new, tau -> Math.sin(Math.PI / 2 * tau)),
  COMONOTONE(FrechetBound.UPPER),
  COUNTERMONOTONE(FrechetBound.LOWER);

  /** Where an unbounded alpha is cut off. Its tau is within 1e-8 of 1. */
  private static final double LARGEST = 1e9;

  /** Closer than this to its independence value, alpha changes no digit of any result. */
  private static final double NEGLIGIBLE = 1e-30;

  /** A tau that overshoots the end of its range by no more than this is that end, rounded. */
  private static final double TAU_ROUNDING = 1e-14;

  private final double lowest;
  private final double highest;
  private final double independentAlpha;

  @SuppressWarnings("ImmutableEnumChecker") // Constructors and pure functions.
  private final DoubleFunction<Copula> factory;

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable DoubleUnaryOperator closedFormAlpha;

  Family(Copula only) {
    this(0, 0, Double.NaN, alpha -> only, null);
  }

  Family(
      double lowest,
      double highest,
      double independentAlpha,
      DoubleFunction<Copula> factory,
      @Nullable DoubleUnaryOperator closedFormAlpha) {
    this.lowest = lowest;
    this.highest = highest;
    this.independentAlpha = independentAlpha;
    this.factory = factory;
    this.closedFormAlpha = closedFormAlpha;
  }

  /** The name in a call, such as "gumbel". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** False for independence and the two Frechet bounds. */
  public boolean hasParameter() {
    return lowest < highest;
  }

  /** The smallest alpha; for the Gaussian family, a limit that is not itself allowed. */
  public double lowestAlpha() {
    return lowest;
  }

  /** The largest alpha; for the Gaussian family, a limit that is not itself allowed. */
  public double highestAlpha() {
    return highest;
  }

  /** The alpha at which a family with a parameter is independence. */
  public double independentAlpha() {
    return independentAlpha;
  }

  /** The only member of a family that has no parameter. */
  public Copula copula() {
    if (hasParameter()) {
      throw Refusal.missing("alpha", "copula=" + label() + " needs " + range() + ", or tau");
    }
    return factory.apply(0);
  }

  /** The member with this parameter. */
  public Copula withAlpha(double alpha) {
    if (!hasParameter()) {
      throw Refusal.of("alpha", alpha, "copula=" + label() + " has no parameter");
    }
    if (!(alpha >= lowest && alpha <= highest) || (this == GAUSSIAN && Math.abs(alpha) == 1)) {
      throw Refusal.of("alpha", alpha, "copula=" + label() + " needs " + range());
    }
    return Math.abs(alpha - independentAlpha) < NEGLIGIBLE
        ? Fgm.INDEPENDENCE
        : factory.apply(alpha);
  }

  /** The member with this Kendall's tau. */
  public Copula withTau(double tau) {
    return !hasParameter() && tau == copula().tau() ? copula() : withAlpha(alpha(tau));
  }

  /** The parameter that gives this Kendall's tau. */
  public double alpha(double tau) {
    if (!hasParameter()) {
      String only = Refusal.show(copula().tau());
      throw Refusal.of("tau", tau, "copula=" + label() + " has no parameter; its tau is " + only);
    }
    double least = tauAt(lowest);
    double most = tauAt(highest);
    boolean reachable = tau >= least - TAU_ROUNDING && tau <= most + TAU_ROUNDING;
    if (!reachable || (this == GAUSSIAN && Math.abs(invert(tau)) == 1)) {
      throw Refusal.of("tau", tau, "copula=" + label() + " reaches only " + tauRange(least, most));
    }
    if (Math.abs(tau) < NEGLIGIBLE) {
      return independentAlpha;
    }
    if (tau <= least || tau >= most) {
      return tau <= least ? lowest : highest;
    }
    return invert(tau);
  }

  private double invert(double tau) {
    if (closedFormAlpha != null) {
      return Math.max(lowest, Math.min(highest, closedFormAlpha.applyAsDouble(tau)));
    }
    double reach = 12 * Math.abs(tau) / (1 - Math.abs(tau)) + Math.ulp(independentAlpha);
    double from = Math.max(lowest, independentAlpha - reach);
    double to = Math.min(highest, independentAlpha + reach);
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
        .solve(500, alpha -> tauAt(alpha) - tau, from, to);
  }

  private double tauAt(double alpha) {
    return alpha == independentAlpha ? 0 : factory.apply(alpha).tau();
  }

  private String range() {
    if (this == GAUSSIAN) {
      return "alpha in (-1, 1)";
    }
    return "alpha in [" + bound(lowest) + ", " + bound(highest) + "]";
  }

  private String tauRange(double least, double most) {
    boolean openBelow = lowest == -LARGEST || this == GAUSSIAN;
    boolean openAbove = highest == LARGEST || this == GAUSSIAN;
    return (openBelow ? "(-1" : "[" + fourPlaces(least))
        + ", "
        + (openAbove ? "1)" : fourPlaces(most) + "]");
  }

  private static String fourPlaces(double tau) {
    return Refusal.show((int) (tau * 1e4) / 1e4);
  }

  private static String bound(double alpha) {
    return Math.abs(alpha) == LARGEST ? Refusal.show(alpha / LARGEST) + "e9" : Refusal.show(alpha);
  }

  private static Copula clayton(double alpha) {
    return alpha == -1 ? FrechetBound.LOWER : new Clayton(alpha);
  }
}
