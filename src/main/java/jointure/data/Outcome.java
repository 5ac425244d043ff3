package jointure.data;

import java.util.Objects;
import java.util.function.Supplier;
import jointure.Refusal;
import jointure.math.Work;
import org.jspecify.annotations.Nullable;

/** A dataset, or the refusal that reading it gave: either is worth remembering. */
record Outcome(@Nullable Dataset<?> dataset, @Nullable Refusal refusal) {
  static Outcome of(Supplier<Dataset<?>> reading) {
    try {
      return new Outcome(reading.get(), null);
    } catch (Work.OutOfTime notTheFilesFault) {
      throw notTheFilesFault;
    } catch (Refusal refusal) {
      return new Outcome(null, refusal);
    }
  }

  /** Outcomes are remembered under the reader that made them, which fixes the type. */
  @SuppressWarnings("unchecked")
  <T> Dataset<T> get() {
    if (refusal != null) {
      throw refusal;
    }
    return (Dataset<T>) Objects.requireNonNull(dataset);
  }
}
