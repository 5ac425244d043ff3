package jointure.templates;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Pieces of formula text. An operand is a {@link Spot}, a defined name or any expression. */
final class Formulas {
  /** What a figure shows when there is none. */
  static final String BLANK = "\"\"";

  private Formulas() {}

  /** A text constant. */
  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  static String choose(Object condition, Object then, Object otherwise) {
    return "IF(" + condition + "," + then + "," + otherwise + ")";
  }

  /** The expression when all these cells hold numbers, and otherwise blank. */
  static String ifNumbers(String expression, Object... cells) {
    String list = Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
    return choose("COUNT(" + list + ")=" + cells.length, expression, BLANK);
  }

  /** The change from one figure to another, as a fraction; blank without both or from zero. */
  static String change(Object from, Object to) {
    return ifNumbers(choose(from + "=0", BLANK, to + "/" + from + "-1"), from, to);
  }

  /** A cell's content, where a bare reference would show an empty cell as 0. */
  static String shown(Object cell) {
    return orElse(cell, BLANK);
  }

  /** A cell's content, or the fallback where it is blank. */
  static String orElse(Object cell, Object fallback) {
    return choose(cell + "=" + BLANK, fallback, cell);
  }

  /** The expression unless this cell is blank, and then blank too. */
  static String unlessBlank(Object cell, Object expression) {
    return choose(cell + "=" + BLANK, BLANK, expression);
  }

  /** The number that a reply's text spells, or blank. */
  static String number(Object text) {
    return "IFERROR(VALUE(" + text + ")," + BLANK + ")";
  }
}
