package jointure.fit;

import java.util.function.ToDoubleBiFunction;
import jointure.copula.Level;

/** Pairs reduced to their ranks, which is all that a copula sees of them. */
record RankedPairs(Ranks x, Ranks y) {

  static RankedPairs of(double[] x, double[] y) {
    Ranks first = Ranks.of(x);
    return new RankedPairs(first, first.beside(y));
  }

  int size() {
    return x.size();
  }

  RankedPairs pick(int[] indices) {
    return new RankedPairs(x.pick(indices), y.pick(indices));
  }

  /** Kendall's tau-b, in n log n steps; 0 if a column is constant. */
  double tau() {
    long excess = sweep(new int[size()]);
    return excess == 0 ? 0 : excess / Math.sqrt((double) x.untiedPairs() * y.untiedPairs());
  }

  /** The mean over the pairs of the squared gap between the empirical distribution and this one. */
  double distanceTo(ToDoubleBiFunction<Level, Level> cdf) {
    int[] atOrBelow = new int[size()];
    sweep(atOrBelow);
    double sum = 0;
    for (int i = 0; i < atOrBelow.length; i++) {
      double gap = atOrBelow[i] / (double) size() - cdf.applyAsDouble(x.highest(i), y.highest(i));
      sum += gap * gap;
    }
    return sum / size();
  }

  /**
   * Passes over the pairs in order of x, counting their y in a Fenwick tree.
   *
   * @param atOrBelow receives, for each pair, the count of the pairs that exceed it in neither
   *     value
   * @return concordant less discordant pairs
   */
  private long sweep(int[] atOrBelow) {
    int[] order = new int[size()];
    int[] placed = new int[x.groupCount()];
    for (int i = 0; i < order.length; i++) {
      order[x.below(x.group(i)) + placed[x.group(i)]++] = i;
    }
    int[] tree = new int[y.groupCount() + 1];
    long excess = 0;
    for (int group = 0; group < x.groupCount(); group++) {
      int from = x.below(group);
      int to = x.below(group + 1);
      for (int k = from; k < to; k++) {
        int place = y.group(order[k]);
        excess += count(tree, place) - (from - count(tree, place + 1));
      }
      for (int k = from; k < to; k++) {
        for (int node = y.group(order[k]) + 1; node < tree.length; node += node & -node) {
          tree[node]++;
        }
      }
      for (int k = from; k < to; k++) {
        atOrBelow[order[k]] = count(tree, y.group(order[k]) + 1);
      }
    }
    return excess;
  }

  /** How many of the values in the tree lie in groups below this one. */
  private static int count(int[] tree, int group) {
    int count = 0;
    for (int node = group; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }
}
