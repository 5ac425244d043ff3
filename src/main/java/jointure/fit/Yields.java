package jointure.fit;

import java.util.Comparator;
import java.util.List;
import jointure.Refusal;

/**
 * The yields of one day.
 *
 * @param points held in order of maturity; two bonds may share one
 */
public record Yields(List<Point> points, Quoting quoting) {
  /** The most points that one curve is fitted to. */
  public static final int MOST_POINTS = 2000;

  /** The longest maturity, in years. */
  public static final int LONGEST = 200;

  /**
   * One quote.
   *
   * @param maturity in years, in (0, 200]
   * @param rate as a fraction, in (-1, 1)
   */
  public record Point(double maturity, double rate) {
    public Point {
      Refusal.unless(
          maturity > 0 && maturity <= LONGEST,
          "maturities",
          maturity,
          "a maturity is in years, above 0 and at most " + LONGEST);
      Refusal.unless(
          rate > -1 && rate < 1, "yields", rate, "a yield lies in (-1, 1), so write 3% or 0.03");
    }
  }

  public Yields {
    if (points.size() > MOST_POINTS) {
      throw new Refusal(
          "yields", "A curve takes at most " + MOST_POINTS + " yields, not " + points.size() + ".");
    }
    points =
        points.stream()
            .sorted(Comparator.comparingDouble(Point::maturity).thenComparingDouble(Point::rate))
            .toList();
  }

  /** The longest maturity. */
  public double longest() {
    return points.get(points.size() - 1).maturity();
  }

  double[] maturities() {
    return points.stream().mapToDouble(Point::maturity).toArray();
  }

  double[] rates() {
    return points.stream().mapToDouble(Point::rate).toArray();
  }
}
