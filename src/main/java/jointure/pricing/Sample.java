package jointure.pricing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import jointure.Refusal;

/** Simulated present values. */
public final class Sample implements Distribution {
  /** With fewer paths than this beyond a quantile, neither it nor its error means anything. */
  private static final int FEWEST_IN_TAIL = 10;

  private final double[] sorted;

  Sample(double[] values) {
    Arrays.sort(values);
    this.sorted = values;
  }

  /** The number of paths. */
  public int size() {
    return sorted.length;
  }

  public double mean() {
    return mean(value -> value);
  }

  public double standardDeviation() {
    return deviation(value -> value);
  }

  /** The mean of a function of the present value. */
  public double mean(DoubleUnaryOperator ofValue) {
    return Arrays.stream(sorted).map(ofValue).sum() / sorted.length;
  }

  /**
   * The quantile's error is the spread of the order statistics one binomial standard deviation to
   * either side. The other is the error of the mean excess.
   */
  @Override
  public Tail tail(double level) {
    Tail.checkLevel(level);
    int n = sorted.length;
    if (n * Math.min(level, 1 - level) < FEWEST_IN_TAIL - 1e-6) {
      throw Refusal.of(
          "paths", n, "level=" + Refusal.show(level) + " needs at least 10 paths on either side");
    }
    double quantile = atRank(n * level);
    double ranks = Math.sqrt(n * level * (1 - level));
    DoubleUnaryOperator excess = value -> Math.max(0, value - quantile) / (1 - level);
    return new Tail(
        quantile,
        (atRank(n * level + ranks) - atRank(n * level - ranks)) / 2,
        quantile + mean(excess),
        deviation(excess) / Math.sqrt(n));
  }

  @Override
  public double probabilityBelow(double bound) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) low / sorted.length;
  }

  @Override
  public double top() {
    return atRank(sorted.length * HISTOGRAM_LEVEL);
  }

  private double atRank(double rank) {
    return sorted[Math.max(1, Math.min(sorted.length, (int) Math.ceil(rank - 1e-6))) - 1];
  }

  private double deviation(DoubleUnaryOperator ofValue) {
    double mean = mean(ofValue);
    double variance = mean(value -> Math.pow(ofValue.applyAsDouble(value) - mean, 2));
    return Math.sqrt(variance * sorted.length / (sorted.length - 1));
  }
}
