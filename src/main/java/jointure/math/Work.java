package jointure.math;

import java.time.Duration;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jointure.Refusal;
import org.jspecify.annotations.Nullable;

/** Spreads long computations over the cores, and stops those that outlast a time limit. */
public final class Work {
  private static final ThreadLocal<@Nullable Deadline> DEADLINE = new ThreadLocal<>();

  private Work() {}

  /** The refusal of a whole computation, which a grid or a book must not pin on one cell. */
  public static final class OutOfTime extends Refusal {
    private static final long serialVersionUID = 1L;

    private OutOfTime(Duration limit) {
      super(
          "The call was stopped at the limit of "
              + show(limit.toMillis() / 1000.0)
              + " s of computing: ask for fewer cells, payments or paths.");
    }
  }

  private record Deadline(long nanos, Duration limit) {}

  /** Runs a task whose every {@link #checkpoint} refuses once the limit has passed. */
  public static <T> T within(Duration limit, Supplier<T> task) {
    return under(new Deadline(System.nanoTime() + limit.toNanos(), limit), task);
  }

  /** Long loops call this every few milliseconds. Without a time limit it does nothing. */
  public static void checkpoint() {
    Deadline deadline = DEADLINE.get();
    if (deadline != null && System.nanoTime() - deadline.nanos() > 0) {
      throw new OutOfTime(deadline.limit());
    }
  }

  /**
   * Runs the action for 0 to count - 1 on the calling thread's fork-join pool (by default, on every
   * core), under the caller's time limit.
   */
  public static void inParallel(int count, IntConsumer action) {
    Deadline deadline = DEADLINE.get();
    IntStream.range(0, count)
        .parallel()
        .forEach(
            index ->
                under(
                    deadline,
                    () -> {
                      checkpoint();
                      action.accept(index);
                      return index;
                    }));
  }

  private static <T> T under(@Nullable Deadline deadline, Supplier<T> task) {
    Deadline outer = DEADLINE.get();
    DEADLINE.set(deadline);
    try {
      return task.get();
    } finally {
      DEADLINE.set(outer);
    }
  }
}
