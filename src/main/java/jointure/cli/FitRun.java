package jointure.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import jointure.Refusal;
import jointure.data.AtomicFile;
import jointure.data.DataFile;
import jointure.data.FitInput;
import jointure.data.FitSource;
import jointure.data.FitStore;
import jointure.data.Library;
import jointure.fit.Fit;
import jointure.fit.Progress;
import jointure.fit.Ranking;
import jointure.functions.Calculator;
import jointure.functions.Call;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * What every kind of fit does: read, fit, print, report and save.
 *
 * @param <T> the data
 * @param <M> the kind of model
 */
abstract class FitRun<T, M> implements Callable<Integer> {
  /** The label of every option that names a column, by which they are passed to the readers. */
  static final String COLUMN = "COLUMN";

  private static final int MOST_REFUSED_SHOWN = 1000;
  private static final int MOST_LEFT_OUT_SHOWN = 20;

  @Spec private CommandSpec spec;
  @Mixin private DataOption data;

  @Parameters(paramLabel = "FILE", description = "A text file or a workbook.")
  private Path file;

  @Option(names = "--sheet", paramLabel = "S", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Reads only these rows. A COLUMN is always a heading or a letter.")
  private Map<String, String> where = new HashMap<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      split = "[,;]",
      splitSynopsisLabel = ",",
      description = "The models to try; by default all.")
  private List<String> modelNames = new ArrayList<>();

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the result.")
  private Printing format = Printing.TEXT;

  @Option(
      names = "--save",
      paramLabel = "NAME",
      description = "Puts the best model in the basis NAME, which keeps its other parameters.")
  private @Nullable String basis;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "REPORT.xlsx",
      description = "Writes a report with the ranking, the estimates and charts.")
  private @Nullable Path report;

  private enum Printing {
    TEXT,
    JSON
  }

  /** Checks the options of this kind too, so that nothing long is done before a slip is found. */
  abstract FitInput<T> read(FitSource source);

  abstract Ranking<M> fit(T input, Progress progress);

  /** Sentences on the method. */
  abstract List<String> method(T input);

  /** The parameters of a call that price with a fit. */
  abstract Map<String, String> parameters(T input, Fit<M> fit);

  /** Adds the charts, and anything else that only this kind's report has. */
  abstract void illustrate(FitReport filled, T input, Ranking<M> ranking);

  /** Further figures for JSON. */
  Map<String, Object> facts(T input) {
    return Map.of();
  }

  /** The parameters to store, once anything that they name has been stored. */
  Map<String, String> toStore(T input, Fit<M> best, FitStore store, String source) {
    return parameters(input, best);
  }

  @Override
  public final Integer call() {
    Library library = data.library();
    Optional<FitStore> store = Optional.ofNullable(basis).map(name -> new FitStore(library, name));
    checkReport();
    DataFile content = DataFile.read(file);
    FitInput<T> input = read(new FitSource(content, sheet, columnFlags(), where));
    list(input.refused(), MOST_REFUSED_SHOWN, "refused");
    list(input.leftOut(), MOST_LEFT_OUT_SHOWN, "left out");
    Ranking<M> ranking = fit(input.value(), new FitProgress(err()));
    List<String> notes = new ArrayList<>(input.notes());
    notes.addAll(method(input.value()));
    Map<String, String> best = parameters(input.value(), ranking.best());
    FitOutcome outcome =
        new FitOutcome(spec.name(), content, input, ranking, notes, facts(input.value()), best);
    PrintWriter out = spec.commandLine().getOut();
    out.println(format == Printing.JSON ? FitJson.of(outcome) : FitText.of(outcome));
    out.flush();
    if (format == Printing.JSON) {
      FitText.cautions(ranking.best()).forEach(caution -> err().println("Warning: " + caution));
    }
    if (report != null) {
      Map<String, String> stored = store.map(FitStore::stored).orElse(Map.of());
      FitReport filled = new FitReport(outcome, new Calculator(library), stored);
      illustrate(filled, input.value(), ranking);
      filled.save(report, file);
      err().println("Wrote " + report + ".");
    }
    store.ifPresent(each -> save(each, input.value(), ranking.best(), library, content.name()));
    return input.refused().isEmpty() ? Main.DONE : Main.PARTLY_REFUSED;
  }

  /** The models that --model names, or else the usual ones. */
  final <C> List<C> chosen(List<C> all, List<C> usual, Function<C, String> label) {
    if (modelNames.isEmpty()) {
      return usual;
    }
    String choices = all.stream().map(label).collect(Collectors.joining(", "));
    return modelNames.stream()
        .map(
            name ->
                all.stream()
                    .filter(model -> label.apply(model).equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("model", name, "choose from " + choices)))
        .distinct()
        .toList();
  }

  private void checkReport() {
    if (report != null) {
      AtomicFile.checkTarget(report, file);
      if (!report.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        throw new Refusal("The report " + report.getFileName() + " must end in .xlsx.");
      }
    }
  }

  private Map<String, String> columnFlags() {
    Map<String, String> flags = new HashMap<>();
    for (OptionSpec option : spec.options()) {
      if (option.paramLabel().equals(COLUMN) && option.getValue() instanceof String column) {
        flags.put(option.longestName(), column);
      }
    }
    return flags;
  }

  private void list(List<String> rows, int most, String fate) {
    rows.stream().limit(most).forEach(row -> err().println(row + " (" + fate + ")"));
    if (rows.size() > most) {
      err().println(rows.size() + " in all are " + fate + ": --format json lists every one.");
    }
  }

  private void save(FitStore store, T input, Fit<M> best, Library library, String source) {
    if (best.objection().isPresent()) {
      throw new Refusal(
          "Nothing was saved, since pricing refuses "
              + best.name()
              + ". "
              + best.objection().get());
    }
    store.save(toStore(input, best, store, source)).forEach(err()::println);
    tryOut(store, new Calculator(library));
  }

  /** Says what a call must add to the basis, and whether what it already held still prices. */
  private void tryOut(FitStore store, Calculator calculator) {
    Map<String, String> stored = store.stored();
    Map<String, String> call = new LinkedHashMap<>(FitBenefits.lacking(stored));
    if (!call.isEmpty()) {
      err()
          .println(
              "Calls on this basis must also give " + String.join(" and ", call.keySet()) + ".");
    }
    String age = Refusal.show(FitBenefits.youngest(stored) + 3);
    call.putAll(Map.of("basis", store.name(), "x", age, "y", age, "status", "joint"));
    try {
      calculator.evaluate(new Call("annuity", call));
    } catch (Refusal refusal) {
      err().println("Warning: a trial annuity on this basis was refused. " + refusal.getMessage());
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
