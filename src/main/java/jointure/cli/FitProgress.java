package jointure.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import jointure.fit.Progress;

/** Prints how far a fit has come: nothing in its first second, and then at most once a second. */
final class FitProgress implements Progress {
  private static final long PAUSE = TimeUnit.SECONDS.toNanos(1);
  private static final int LEAST_STEP = 5;

  private final PrintWriter err;
  private long lastTime = System.nanoTime();
  private int lastPercent;
  private double done;

  FitProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void advance(double share) {
    done += share;
    int percent = (int) (100 * done);
    if (percent >= lastPercent + LEAST_STEP && System.nanoTime() - lastTime >= PAUSE) {
      lastTime = System.nanoTime();
      lastPercent = percent;
      err.println("Fitting: " + percent + "%");
      err.flush();
    }
  }
}
