package jointure.data;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells from an Excel cell's format whether its number is a date, a percentage or plain. */
public final class StoredNumbers {
  private static final int LAST_SERIAL = 2_958_465;

  private enum Shown {
    NUMBER,
    PERCENT,
    DATE
  }

  private final LocalDate serialZero;
  private final Map<Integer, Shown> formats = new HashMap<>();

  /** For one workbook, which counts its dates from 1900 or from 1904. */
  public StoredNumbers(boolean from1904) {
    serialZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** The cell of a number that has the format with this id and code. */
  public Cell cell(double number, int formatId, @Nullable String format) {
    Shown shown = formats.computeIfAbsent(formatId, id -> shown(id, format == null ? "" : format));
    if (shown == Shown.DATE && number >= 1 && number <= LAST_SERIAL) {
      return Cell.of(serialZero.plusDays((long) number).toString());
    }
    return Cell.of(number, shown == Shown.PERCENT);
  }

  /** Formats 9 and 10 are Excel's built-in percentages, and 14 to 17 and 22 its dates. */
  private static Shown shown(int id, String format) {
    String codes =
        format.replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    if (id == 9 || id == 10 || codes.contains("%")) {
      return Shown.PERCENT;
    }
    boolean date = (id >= 14 && id <= 17) || id == 22 || codes.matches(".*(yy|d.*m|m.*d).*");
    return date ? Shown.DATE : Shown.NUMBER;
  }
}
