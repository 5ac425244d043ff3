package jointure.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** The text of cells in the CSV files that Jointure writes. Quoting is the CSV writer's job. */
public final class Csv {
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+](\\d[\\d.,]*|[.,]\\d+)([eE][-+]?\\d+)?%?");

  private Csv() {}

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String text(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    boolean formula = start < text.length() && "=+-@".indexOf(text.charAt(start)) >= 0;
    return formula && !SIGNED_NUMBER.matcher(text.substring(start)).matches() ? "'" + text : text;
  }

  /** The shortest digits that read back as the same number, with a dot; 65 rather than 65.0. */
  public static String number(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : NumberOutput.toString(number, true);
  }
}
