package jointure.cli;

import java.util.List;
import java.util.Locale;
import jointure.Refusal;
import jointure.data.Csv;
import jointure.functions.Format;
import jointure.functions.Function;
import jointure.functions.Parameter;
import jointure.functions.Result;

/** Results and help laid out for a terminal. */
final class PlainText {
  private static final String NEWLINE = System.lineSeparator();

  private PlainText() {}

  /** A number with all its digits, text as it is, or an aligned table at ten digits. */
  static String of(Result result) {
    if (result instanceof Result.Scalar scalar) {
      return Csv.number(scalar.value()) + NEWLINE;
    }
    if (result instanceof Result.Text text) {
      return text.text() + NEWLINE;
    }
    return aligned(
        Format.rows(result).map(row -> row.stream().map(PlainText::cell).toList()).toList());
  }

  /** Columns aligned to the right, two spaces apart. */
  static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        text.append(" ".repeat(widths[i] - row.get(i).length() + (i == 0 ? 0 : 2)))
            .append(row.get(i));
      }
      text.append(NEWLINE);
    }
    return text.toString();
  }

  static String help(Function function) {
    StringBuilder text = new StringBuilder(function.name() + ": " + function.summary() + NEWLINE);
    for (Parameter<?> parameter : function.parameters().values()) {
      String fallback =
          parameter.fallback().isEmpty() ? "" : " (default " + parameter.fallbackText() + ")";
      text.append(
          String.format(
              Locale.ROOT, "  %-19s %s%s%n", parameter.name(), parameter.summary(), fallback));
    }
    return text
        + "Example: jointure call \""
        + function.name()
        + "?"
        + function.example()
        + "\""
        + NEWLINE;
  }

  private static String cell(Object cell) {
    return cell instanceof Double number && !number.isNaN()
        ? Refusal.show(number)
        : Result.text(cell);
  }
}
