package jointure.bench;

import java.util.Arrays;
import java.util.Locale;

/** Times two pieces of work side by side, so that the machine's load cancels out of their ratio. */
public final class Timing {
  private Timing() {}

  /** Work to be timed. Its result is kept, so that the compiler cannot drop the work. */
  @FunctionalInterface
  public interface Task {
    Object run() throws Exception;
  }

  @SuppressWarnings("unused")
  private static volatile Object sink;

  /** The median seconds of each task, over rounds in which they take turns, after a warm-up. */
  public static double[] medians(int warmUps, int rounds, Task... tasks) throws Exception {
    double[][] seconds = new double[tasks.length][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < tasks.length; i++) {
        long start = System.nanoTime();
        sink = tasks[i].run();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds).mapToDouble(Timing::median).toArray();
  }

  public static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Prints one comparison. The speed-up is the baseline's time over ours. */
  public static void report(String work, double ours, double baseline, double leastSpeedUp) {
    double speedUp = baseline / ours;
    System.out.printf(
        Locale.ROOT,
        "%s: %.4g s against %.4g s, speed-up %.3g, target %.3g: %s%n",
        work,
        ours,
        baseline,
        speedUp,
        leastSpeedUp,
        speedUp >= leastSpeedUp ? "met" : "MISSED");
  }
}
