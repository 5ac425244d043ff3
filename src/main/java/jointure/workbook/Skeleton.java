package jointure.workbook;

import java.util.ArrayList;
import java.util.List;
import jointure.workbook.Expression.Call;
import jointure.workbook.Expression.Constant;
import jointure.workbook.Expression.Edge;
import jointure.workbook.Expression.Hole;
import jointure.workbook.Expression.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A formula with its cells and whole numbers taken out. Parsing is most of the cost of a fill, and
 * the thousands of formulas of a grid have one skeleton, which is parsed once.
 */
final class Skeleton {
  /** What the name that stands for a number starts with. Excel reserves the prefix. */
  static final String NUMBER_NAME = "_xlhole.";

  private static final char CELL = '\1';
  private static final char NUMBER = '\2';
  private static final int MOST_DIGITS = 9;

  private record Corner(Edge row, Edge column) {}

  private final List<Corner> cells = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final StringBuilder shape;

  private Skeleton(int length) {
    shape = new StringBuilder(length);
  }

  /** Null for a formula with whole rows or columns, a table's column or a literal array. */
  static @Nullable Skeleton of(String formula, Site origin) {
    Skeleton skeleton = new Skeleton(formula.length());
    for (int start = 0, length = formula.length(); start < length; ) {
      int end = FormulaText.tokenEnd(formula, start);
      char first = formula.charAt(start);
      char next = end < length ? formula.charAt(end) : ' ';
      boolean operand = FormulaText.isWord(first) && next != '(' && next != '!';
      if (operand && skeleton.takeCell(formula, start, end, origin)) {
        skeleton.shape.append(CELL);
      } else if (first == '[' || first == '{' || (operand && next == ':')) {
        return null;
      } else if (operand && skeleton.takeNumber(formula, start, end)) {
        skeleton.shape.append(NUMBER);
      } else {
        skeleton.shape.append(formula, start, end);
      }
      start = end;
    }
    return skeleton;
  }

  /** Equal for the formulas that have this skeleton. */
  String shape() {
    return shape.toString();
  }

  /** A formula to parse: the nth cell is the nth of column A, and each number is a name. */
  String formula() {
    StringBuilder formula = new StringBuilder();
    int cell = 0;
    int number = 0;
    for (int i = 0; i < shape.length(); i++) {
      switch (shape.charAt(i)) {
        case CELL -> formula.append("$A$").append(++cell);
        case NUMBER -> formula.append(NUMBER_NAME).append(number++);
        default -> formula.append(shape.charAt(i));
      }
    }
    return formula.toString();
  }

  /** Puts this formula's own cells and numbers into what {@link #formula} was parsed to. */
  Expression fleshedOut(Expression parsed) {
    if (parsed instanceof Hole hole) {
      return new Constant(Values.of(numbers.get(hole.index())));
    }
    if (parsed instanceof Reference to) {
      Corner first = cells.get(to.top().index());
      Corner last = cells.get(to.bottom().index());
      return new Reference(
          to.firstSheet(), to.lastSheet(), first.row(), first.column(), last.row(), last.column());
    }
    if (parsed instanceof Call call) {
      Expression[] arguments = new Expression[call.arguments().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = fleshedOut(call.arguments().get(i));
      }
      return new Call(call.name(), call.operation(), List.of(arguments));
    }
    return parsed;
  }

  private boolean takeNumber(String formula, int start, int end) {
    if (end - start > MOST_DIGITS || digitsEnd(formula, start, end) < end) {
      return false;
    }
    return numbers.add(Integer.parseInt(formula, start, end, 10));
  }

  private boolean takeCell(String formula, int start, int end, Site origin) {
    boolean fixedColumn = formula.charAt(start) == '$';
    int at = fixedColumn ? start + 1 : start;
    int column = 0;
    for (; at < end && column <= Range.COLUMNS && letter(formula.charAt(at)) > 0; at++) {
      column = column * 26 + letter(formula.charAt(at));
    }
    boolean fixedRow = at < end && formula.charAt(at) == '$';
    at += fixedRow ? 1 : 0;
    if (column == 0 || at == end || end - at > MOST_DIGITS || digitsEnd(formula, at, end) < end) {
      return false;
    }
    int row = Integer.parseInt(formula, at, end, 10);
    return column <= Range.COLUMNS
        && row >= 1
        && row <= Range.ROWS
        && cells.add(
            new Corner(
                Edge.of(row - 1, !fixedRow, origin.row()),
                Edge.of(column - 1, !fixedColumn, origin.column())));
  }

  /** 1 to 26 for a letter in either case, else 0. */
  private static int letter(char c) {
    int small = c | ' ';
    return small >= 'a' && small <= 'z' ? small - 'a' + 1 : 0;
  }

  private static int digitsEnd(String formula, int start, int end) {
    int at = start;
    while (at < end && formula.charAt(at) >= '0' && formula.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
