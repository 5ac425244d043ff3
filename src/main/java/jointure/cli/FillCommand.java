package jointure.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import jointure.Refusal;
import jointure.data.AtomicFile;
import jointure.data.DataFile;
import jointure.functions.Settings;
import jointure.workbook.Fill;
import jointure.workbook.Filled;
import jointure.workbook.Problem;
import jointure.workbook.Scenarios;
import jointure.workbook.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code fill}. */
@Command(
    name = "fill",
    description = "Computes a workbook with no service running, and saves a copy with the figures.",
    footer = {
      "%nExamples:",
      "  jointure fill reverse-annuity -o rates.xlsx --set value=250000 --set share=40%%",
      "  jointure fill quote --scenarios clients.csv -o offers"
    })
final class FillCommand implements Callable<Integer> {
  private static final int MOST_CAUSES = 20;

  @Spec private CommandSpec spec;
  @Mixin private DataOption data;

  @Parameters(
      paramLabel = "TEMPLATE",
      completionCandidates = BuiltInNames.class,
      description = "${COMPLETION-CANDIDATES}; or any .xlsx file.")
  private String template;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The workbook to write, or with --scenarios a folder.")
  private Path output;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets the cell called NAME, or else in_NAME. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--live", description = "Keep the formulas that call the service.")
  private boolean live;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      description = "A table with an input's name over each column: one workbook for each row.")
  private @Nullable Path scenarios;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of the scenarios.")
  private @Nullable String sheet;

  private final List<Path> inputs = new ArrayList<>();

  @Override
  public Integer call() {
    if (sheet != null && scenarios == null) {
      throw new Refusal("--sheet picks a sheet of the scenarios, so it needs --scenarios.");
    }
    return scenarios == null ? fillOne(source()) : fillEach(source(), scenarios);
  }

  private Template source() {
    if (Template.BUILT_IN.stream().anyMatch(builtIn -> builtIn.name().equals(template))) {
      return Template.builtIn(template);
    }
    try {
      inputs.add(Path.of(template));
    } catch (InvalidPathException e) {
      throw new Refusal(Refusal.excerpt(template) + " is not a file name that this system allows.");
    }
    return Template.read(inputs.get(0));
  }

  private int fillOne(Template source) {
    AtomicFile.checkTarget(output, inputs.toArray(Path[]::new));
    Fill fill = new Fill(source, data.calculator()).live(live);
    Settings.of(settings).forEach(fill::set);
    Filled filled = fill.run();
    filled.save(output, inputs.toArray(Path[]::new));
    print("", Problem.grouped(filled.problems()));
    boolean whole = filled.problems().isEmpty();
    err().println("Wrote " + output + (whole ? "." : ", but some figures are missing."));
    return whole ? Main.DONE : Main.PARTLY_REFUSED;
  }

  private int fillEach(Template source, Path table) {
    if (Files.exists(output) ? !Files.isDirectory(output) : output.toString().endsWith(".xlsx")) {
      throw new Refusal("With --scenarios, -o names a folder, and " + output + " is not one.");
    }
    inputs.add(table);
    Scenarios rows =
        new Scenarios(source, DataFile.read(table).sheet(sheet), Settings.of(settings));
    if (!rows.ignored().isEmpty()) {
      err()
          .println(
              "Columns that are no input, and are ignored: " + String.join(", ", rows.ignored()));
    }
    List<Scenarios.Outcome> outcomes = new ArrayList<>();
    rows.fill(
        data.calculator(),
        live,
        output,
        outcome -> {
          outcomes.add(outcome);
          report(outcome);
        },
        inputs.toArray(Path[]::new));
    long written = outcomes.stream().filter(outcome -> outcome.causes().isEmpty()).count();
    err().println("Wrote " + written + " of " + outcomes.size() + " workbooks to " + output + ".");
    return written == outcomes.size() ? Main.DONE : Main.PARTLY_REFUSED;
  }

  private void report(Scenarios.Outcome outcome) {
    String row = "Row " + outcome.row();
    if (outcome.causes().isEmpty()) {
      err().println(row + ": " + outcome.file());
      return;
    }
    print(row + " is refused. ", outcome.causes());
    if (Files.exists(output.resolve(outcome.file()))) {
      err().println(row + ": the " + outcome.file() + " in the folder is not from this run.");
    }
  }

  private void print(String lead, List<String> causes) {
    causes.stream().limit(MOST_CAUSES).forEach(cause -> err().println(lead + cause));
    if (causes.size() > MOST_CAUSES) {
      err().println(lead + "There are " + (causes.size() - MOST_CAUSES) + " more causes.");
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** For the help and for shell completion. */
  static final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Template.BUILT_IN.stream().map(Template.BuiltIn::name).iterator();
    }
  }
}
