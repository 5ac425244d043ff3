package jointure.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import jointure.Refusal;
import jointure.data.DataFile;
import jointure.data.ImportOptions;
import jointure.data.ImportReport;
import jointure.data.Importer;
import jointure.data.Library;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code import}. */
@Command(
    name = "import",
    sortOptions = false,
    description =
        "Turns a published life table, improvement scale or spot curve into a clean file in the"
            + " data folder. It asks for an option only where the file is not clear.",
    footer = {
      "%nExamples:",
      "  jointure import lifetables.xlsx --as uk --sheet 2018-2020",
      "  jointure import males.csv --as us && jointure import females.csv --as us",
      "  jointure import eiopa.xlsx --as pln --sheet RFR_spot_no_VA --column Poland"
    })
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataOption data;

  @Parameters(paramLabel = "FILE", description = "Text, CSV, .xlsx, .xls, .ods or XTbML.")
  private Path file;

  @Option(names = "--as", paramLabel = "NAME", description = "The name that calls will use.")
  private @Nullable String name;

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "A sheet, or a labelled block such as a region. Repeatable.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--year",
      paramLabel = "Y",
      description =
          "One year or period of several; all joins yearly tables into a generational one.")
  private @Nullable String year;

  @Option(
      names = "--sex",
      paramLabel = "male|female",
      description = "The sex to take, or the sex of a file that does not say.")
  private @Nullable String sex;

  @Option(names = "--male", paramLabel = "COLUMN", description = "The men's heading or letter.")
  private @Nullable String male;

  @Option(names = "--female", paramLabel = "COLUMN", description = "The women's heading or letter.")
  private @Nullable String female;

  @Option(
      names = {"--column", "--country"},
      paramLabel = "COLUMN",
      description = "The one column to take, such as a country's curve.")
  private @Nullable String column;

  @Option(names = "--age", paramLabel = "COLUMN", description = "The ages or maturities.")
  private @Nullable String age;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "What the numbers are: qx, lx, px, mx (central rates), scale or curve.")
  private @Nullable String kind;

  @Option(
      names = "--per",
      paramLabel = "N",
      description = "What the rates are out of: 1, 100, 1000, up to 1000000.")
  private @Nullable String per;

  @Option(
      names = "--compounding",
      paramLabel = "HOW",
      description = "Of a curve: annual, semiannual, quarterly, monthly or continuous.")
  private @Nullable String compounding;

  @Option(
      names = "--years",
      paramLabel = "calendar|birth",
      description = "What the years of a generational table are.")
  private @Nullable String years;

  @Option(
      names = {"--replace", "--force"},
      description = "Replace rates that the name already has.")
  private boolean replace;

  @Option(names = "--dry-run", description = "Show what is understood, and save nothing.")
  private boolean dryRun;

  @Override
  public Integer call() {
    if (name == null && !dryRun) {
      throw new Refusal("--as is missing: give a name, or --dry-run to look without saving.");
    }
    Library library = data.library();
    Importer importer = new Importer(DataFile.read(file), options());
    boolean saving = name != null && !dryRun;
    ImportReport report =
        name != null && saving ? importer.save(library, name, replace, file) : importer.preview();
    PrintWriter out = spec.commandLine().getOut();
    report.facts().forEach(out::println);
    out.flush();
    report
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    out.println(
        saving
            ? "Saved in "
                + library.folders().get(0)
                + ": use "
                + report.kind().parameter()
                + "="
                + name
            : "Nothing was saved.");
    return Main.DONE;
  }

  private ImportOptions options() {
    ImportOptions options =
        new ImportOptions().year(year).years(years).sex(sex).male(male).female(female);
    sheets.forEach(options::sheet);
    return options.column(column).age(age).kind(kind).per(per).compounding(compounding);
  }
}
