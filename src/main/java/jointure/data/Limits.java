package jointure.data;

import java.util.Locale;
import jointure.Refusal;
import jointure.math.Work;

/** The bounds on a file that is read whole, and the count of one file against them. */
final class Limits {
  static final int MEGABYTE = 1 << 20;
  static final int FILE_BYTES = 50 * MEGABYTE;
  static final int UNPACKED_BYTES = 100 * MEGABYTE;
  static final int PARTS = 2000;
  static final int ROWS = 1_048_576;
  static final int COLUMNS = 16_384;
  static final int CELLS = 10_000_000;
  static final int SERIES = 200_000;
  static final int CELL_CHARACTERS = 32_767;

  private long rows;
  private long cells;
  private long characters;

  /** Counts one more row that is kept. */
  void count(int rowCells, long rowCharacters) {
    check(rowCells, COLUMNS, "columns");
    check(++rows, ROWS, "rows");
    cells += rowCells;
    characters += rowCharacters;
    check(cells, CELLS, "cells");
    check(characters, UNPACKED_BYTES, "characters");
    if (rows % 1024 == 0) {
      Work.checkpoint();
    }
  }

  static void check(long count, int limit, String unit) {
    if (count > limit) {
      throw exceeded(String.format(Locale.ROOT, "%,d %s", limit, unit));
    }
  }

  static void checkSize(long bytes, int limit, String state) {
    if (bytes > limit) {
      throw exceeded(limit / MEGABYTE + " MB" + state);
    }
  }

  private static Refusal exceeded(String limit) {
    return new Refusal(
        "The file is over the limit of " + limit + ": save the part that you need on its own.");
  }
}
