package jointure.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A Gauss-Legendre rule, and integration that keeps halving the panel with the largest error.
 * Hipparchus's integrators refine everywhere at once, and so do not converge on the kinks and
 * narrow peaks that copulas have; and it builds its rules in decimal arithmetic, which slows every
 * start.
 */
public final class Quadrature {
  private static final Map<Integer, Quadrature> RULES = new ConcurrentHashMap<>();
  private static final Quadrature ADAPTIVE = of(8);
  private static final int MOST_HALVINGS = 400;
  private static final int NEWTON_STEPS = 6;

  private final double[] nodes;
  private final double[] weights;

  /** The rule with this many points on (0, 1). */
  public Quadrature(int points) {
    nodes = new double[points];
    weights = new double[points];
    for (int i = 0; i < points; i++) {
      double root = -Math.cos(Math.PI * (i + 0.75) / (points + 0.5));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        root -= legendre(points, root) / legendreSlope(points, root);
      }
      double slope = legendreSlope(points, root);
      nodes[i] = (1 + root) / 2;
      weights[i] = 1 / ((1 - root) * (1 + root) * slope * slope);
    }
  }

  /** The rule with this many points, computed once. */
  public static Quadrature of(int points) {
    return RULES.computeIfAbsent(points, Quadrature::new);
  }

  public int points() {
    return nodes.length;
  }

  /** The place of a point, in (0, 1) and ascending with the index. */
  public double node(int index) {
    return nodes[index];
  }

  /** The weight of a point; the weights sum to 1. */
  public double weight(int index) {
    return weights[index];
  }

  /** This rule's estimate of the integral. */
  public double apply(DoubleUnaryOperator f, double from, double to) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * f.applyAsDouble(from + (to - from) * nodes[i]);
    }
    return sum * (to - from);
  }

  /**
   * The integral from the first break to the last.
   *
   * @param tolerance the error to aim for, relative to the integral
   * @param breaks ascending, with one at each known jump or kink
   */
  public static double integrate(DoubleUnaryOperator f, double tolerance, double... breaks) {
    double sum = 0;
    for (Panel panel : ADAPTIVE.panels(f, tolerance, breaks)) {
      sum += panel.left() + panel.right();
    }
    return sum;
  }

  /** The breaks, with more added until this rule on each interval meets the tolerance in all. */
  public double[] refine(DoubleUnaryOperator f, double tolerance, double... breaks) {
    List<Panel> panels = panels(f, tolerance, breaks);
    double[] refined = new double[panels.size() + 1];
    refined[0] = breaks[0];
    for (int i = 0; i < panels.size(); i++) {
      refined[i + 1] = panels.get(i).to();
    }
    return refined;
  }

  private record Panel(double from, double to, double left, double right, double error) {}

  private List<Panel> panels(DoubleUnaryOperator f, double tolerance, double[] breaks) {
    PriorityQueue<Panel> worstFirst =
        new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
    for (int i = 1; i < breaks.length; i++) {
      worstFirst.add(panel(f, breaks[i - 1], breaks[i], apply(f, breaks[i - 1], breaks[i])));
    }
    for (int halvings = 0; halvings < MOST_HALVINGS && !meets(worstFirst, tolerance); halvings++) {
      Panel worst = worstFirst.remove();
      double middle = (worst.from() + worst.to()) / 2;
      worstFirst.add(panel(f, worst.from(), middle, worst.left()));
      worstFirst.add(panel(f, middle, worst.to(), worst.right()));
    }
    List<Panel> inOrder = new ArrayList<>(worstFirst);
    inOrder.sort(Comparator.comparingDouble(Panel::from));
    return inOrder;
  }

  private static boolean meets(Iterable<Panel> panels, double tolerance) {
    double sum = 0;
    double error = 0;
    for (Panel panel : panels) {
      sum += panel.left() + panel.right();
      error += panel.error();
    }
    return !(error > tolerance * Math.abs(sum));
  }

  private Panel panel(DoubleUnaryOperator f, double from, double to, double whole) {
    double middle = (from + to) / 2;
    double left = apply(f, from, middle);
    double right = apply(f, middle, to);
    return new Panel(from, to, left, right, Math.abs(left + right - whole));
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double current = 1;
    for (int k = 1; k <= degree; k++) {
      double next = ((2 * k - 1) * x * current - (k - 1) * previous) / k;
      previous = current;
      current = next;
    }
    return current;
  }

  private static double legendreSlope(int degree, double x) {
    return degree * (legendre(degree - 1, x) - x * legendre(degree, x)) / ((1 - x) * (1 + x));
  }
}
