package jointure;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import jointure.data.Library;
import jointure.functions.Calculator;
import jointure.functions.Call;
import jointure.functions.Result;

/** Evaluates calls in this process, on the built-in data alone. */
public final class Calls {
  public static final Calculator CALCULATOR =
      new Calculator(Library.of(List.of(Path.of("target", "no-data"))));

  private Calls() {}

  public static double number(String call) {
    return CALCULATOR.number(call);
  }

  public static Result result(String call) {
    return CALCULATOR.evaluate(Call.parse(call)).result();
  }

  /** One column of a table, as numbers. */
  public static double[] column(String call, String name) {
    Result.Table table = (Result.Table) result(call);
    int index = table.columns().indexOf(name);
    return table.rows().stream()
        .mapToDouble(row -> ((Number) row.get(index)).doubleValue())
        .toArray();
  }

  /** The refusal of a call that must be refused. */
  public static Refusal refusal(String call) {
    return assertThrows(Refusal.class, () -> result(call), call);
  }
}
