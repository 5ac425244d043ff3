package jointure.workbook;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;

/** What the text of a formula tells without parsing it, which is slow and may fail. */
final class FormulaText {
  private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;

  private FormulaText() {}

  /** A text that two formulas share only if one is a copy of the other. */
  static String shape(String formula, int row, int column) {
    StringBuilder shape = new StringBuilder(formula.length() + 16);
    boolean movable = true;
    for (int start = 0; start < formula.length(); ) {
      int end = tokenEnd(formula, start);
      char next = end < formula.length() ? formula.charAt(end) : ' ';
      boolean cell =
          next != '(' && next != '!' && appendCell(formula, start, end, row, column, shape);
      if (!cell) {
        shape.append(formula, start, end);
        // Whole rows and columns, and a table's "this row", move without showing it in the text.
        movable &= formula.charAt(start) != '[' && !(next == ':' && isWord(formula.charAt(start)));
      }
      start = end;
    }
    return (movable ? shape : shape.append('\0').append(row).append(',').append(column)).toString();
  }

  /** The names, functions and references in a formula, each as {@link #bare} gives it. */
  static Set<String> words(String formula) {
    Set<String> words = new HashSet<>();
    for (int start = 0; start < formula.length(); ) {
      int end = tokenEnd(formula, start);
      boolean sheet = end < formula.length() && formula.charAt(end) == '!';
      if (isWord(formula.charAt(start)) && !sheet) {
        words.add(bare(formula.substring(start, end)));
      }
      start = end;
    }
    return words;
  }

  /** A function's name in capitals, without the prefix that files give to newer functions. */
  static String bare(String word) {
    return word.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
  }

  /** A text as a formula writes it. */
  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static int tokenEnd(String formula, int start) {
    char first = formula.charAt(start);
    if (first == '"' || first == '\'') {
      int close = formula.indexOf(first, start + 1);
      return close < 0 ? formula.length() : close + 1;
    }
    int end = start + 1;
    while (isWord(first) && end < formula.length() && isWord(formula.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isWord(char c) {
    return c > 127 || Character.isLetterOrDigit(c) || "_.$\\?".indexOf(c) >= 0;
  }

  /** If the token is a cell such as $B10, appends it with its relative parts as offsets. */
  private static boolean appendCell(
      String formula, int start, int end, int row, int column, StringBuilder shape) {
    boolean fixedColumn = formula.charAt(start) == '$';
    int at = fixedColumn ? start + 1 : start;
    int letters = 0;
    for (; at < end && isBetween(formula.charAt(at), 'A', 'Z') && letters < 1 << 20; at++) {
      letters = letters * 26 + formula.charAt(at) - 'A' + 1;
    }
    // A reference in small letters is not one that a spreadsheet wrote, but it moves all the same.
    for (; at < end && isBetween(formula.charAt(at), 'a', 'z') && letters < 1 << 20; at++) {
      letters = letters * 26 + formula.charAt(at) - 'a' + 1;
    }
    boolean fixedRow = at < end && formula.charAt(at) == '$';
    int number = 0;
    for (at += fixedRow ? 1 : 0; at < end && isBetween(formula.charAt(at), '0', '9'); at++) {
      number = Math.min(number * 10 + formula.charAt(at) - '0', 1 << 24);
    }
    if (at < end
        || !isBetween(letters, 1, LIMITS.getMaxColumns())
        || !isBetween(number, 1, LIMITS.getMaxRows())) {
      return false;
    }
    shape.append(fixedColumn ? '\1' : '\2').append(fixedColumn ? letters : letters - column);
    shape.append(fixedRow ? '\1' : '\2').append(fixedRow ? number : number - row).append('\3');
    return true;
  }

  private static boolean isBetween(int value, int low, int high) {
    return low <= value && value <= high;
  }
}
