package jointure.pension;

import java.util.function.Supplier;

/**
 * Keeps the work that members share. Keeping is never required: every value is the same to the last
 * digit whether its solution was kept or not.
 */
public interface Solutions {
  /** Keeps nothing. */
  Solutions NONE = (key, solve) -> solve.get();

  /** Shared work, safe for any number of threads. */
  interface Solution {
    /** Roughly the most memory that this can come to hold. */
    long bytes();
  }

  /**
   * The solution kept under an equal key, or else a new one. Making one is quick, and asks for no
   * other.
   */
  Solution get(Object key, Supplier<Solution> solve);
}
