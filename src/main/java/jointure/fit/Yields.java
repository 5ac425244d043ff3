package jointure.fit;

import java.util.Arrays;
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

  /** The most dates on which the bonds of a par curve pay, which the work grows with. */
  public static final int MOST_COUPON_DATES = 10_000;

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
    if (quoting.par() && couponDates(points, quoting) > MOST_COUPON_DATES) {
      throw new Refusal(
          "yields", "These bonds pay on more than " + MOST_COUPON_DATES + " dates: fit fewer.");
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

  private static long couponDates(List<Point> points, Quoting quoting) {
    return points.stream()
        .flatMapToDouble(point -> Arrays.stream(quoting.couponDates(point.maturity())))
        .distinct()
        .count();
  }

  double[] maturities() {
    return points.stream().mapToDouble(Point::maturity).toArray();
  }

  double[] rates() {
    return points.stream().mapToDouble(Point::rate).toArray();
  }
}
