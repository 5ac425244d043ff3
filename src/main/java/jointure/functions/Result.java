package jointure.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jointure.Refusal;
import jointure.data.Csv;

/** What a function gives. In a table or a grid, NaN marks a cell with no value. */
public sealed interface Result {
  /**
   * A finite number.
   *
   * @param details further figures for programs, such as a standard error
   */
  record Scalar(double value, Map<String, Double> details) implements Result {
    public Scalar {
      if (!Double.isFinite(value)) {
        throw beyondRange();
      }
      value = value + 0.0;
    }

    public Scalar(double value) {
      this(value, Map.of());
    }
  }

  /** A line of text. */
  record Text(String text) implements Result {}

  /** Rows of cells, each a Number or a String. */
  record Table(List<String> columns, List<List<Object>> rows) implements Result {
    public Table {
      for (List<Object> row : rows) {
        if (row.contains(Double.POSITIVE_INFINITY) || row.contains(Double.NEGATIVE_INFINITY)) {
          throw beyondRange();
        }
      }
    }
  }

  /**
   * A number for each pair of values of two axes.
   *
   * @param rowAxis the parameters that vary down the rows, as written
   * @param rows the value of each row, a Double or a String
   * @param values row by row
   * @param firstRefusal why the first empty cell is empty
   */
  record Grid(
      String rowAxis,
      List<Object> rows,
      String columnAxis,
      List<Object> columns,
      List<Double> values,
      Optional<String> firstRefusal)
      implements Result {
    public List<Double> row(int index) {
      return values.subList(index * columns.size(), (index + 1) * columns.size());
    }
  }

  /** A table's or a grid's cell as text, with a dot as the decimal mark. */
  static String text(Object cell) {
    if (cell instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? "" : Csv.number(number.doubleValue());
    }
    return cell.toString();
  }

  private static Refusal beyondRange() {
    return new Refusal(
        "The result is beyond the range of numbers: check interest, escalation and the like.");
  }
}
