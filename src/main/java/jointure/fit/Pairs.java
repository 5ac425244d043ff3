package jointure.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import jointure.Refusal;

/** The ages at death of couples of whom both have died. */
public final class Pairs {
  /** The fewest pairs that give an estimate. */
  public static final int FEWEST = 5;

  private final double[] x;
  private final double[] y;
  private final RankedPairs ranked;
  private final double tau;

  /** Refuses pairs that say nothing of dependence. Only their order matters to an estimate. */
  public Pairs(double[] x, double[] y) {
    if (x.length != y.length || !allFinite(x) || !allFinite(y)) {
      throw new Refusal("Pairs need two columns of numbers of the same length.");
    }
    if (x.length < FEWEST) {
      throw new Refusal(
          "Too few pairs for an estimate: " + x.length + ", and " + FEWEST + " are needed.");
    }
    this.x = x.clone();
    this.y = y.clone();
    ranked = RankedPairs.of(x, y);
    if (ranked.x().groupCount() == 1 || ranked.y().groupCount() == 1) {
      boolean first = ranked.x().groupCount() == 1;
      throw new Refusal(
          "The ages of life "
              + (first ? "x" : "y")
              + " are constant, all "
              + Refusal.show(first ? x[0] : y[0])
              + ", so they say nothing of dependence.");
    }
    tau = ranked.tau();
    if (Math.abs(tau) > 1 - 1e-15) {
      throw new Refusal(
          "One age fixes the other (Kendall's tau is "
              + Refusal.show(tau)
              + "), which no alpha gives: check the columns, or price with copula="
              + (tau > 0 ? "comonotone." : "countermonotone."));
    }
  }

  public int size() {
    return x.length;
  }

  /** Kendall's tau-b. */
  public double tau() {
    return tau;
  }

  /** The age of life x in one pair. */
  double ageX(int index) {
    return x[index];
  }

  /** The age of life y in one pair. */
  double ageY(int index) {
    return y[index];
  }

  /** The share of the pairs in which x died older than one age and y older than another. */
  double surviving(double ageX, double ageY) {
    return IntStream.range(0, size()).filter(i -> x[i] > ageX && y[i] > ageY).count()
        / (double) size();
  }

  RankedPairs ranked() {
    return ranked;
  }

  private static boolean allFinite(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite);
  }
}
