package jointure.book;

/** Hears, on the thread that prices a book, how far it has come. */
@FunctionalInterface
public interface Progress {
  /**
   * Called many times a second.
   *
   * @param rows how many have been written
   * @param part of the book that has been read, in [0, 1]; NaN if its length is not known
   */
  void reached(long rows, double part);
}
