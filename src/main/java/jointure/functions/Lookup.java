package jointure.functions;

import jointure.Refusal;
import jointure.data.Dataset;
import jointure.data.Library;

/**
 * Fetches stored data by its name.
 *
 * @param <T> a table, scale, curve or basis
 */
@FunctionalInterface
public interface Lookup<T> {
  Dataset<T> in(Library library);

  /** What a lookup gave in one call. */
  record Found(Lookup<?> lookup, Description.Data data) {
    /** Whether the name still stands for the same content. */
    public boolean isCurrent(Library library) {
      try {
        return lookup.in(library).fingerprint().equals(data.fingerprint());
      } catch (Refusal gone) {
        return false;
      }
    }
  }
}
