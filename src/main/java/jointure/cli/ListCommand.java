package jointure.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import jointure.data.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command {@code list}. */
@Command(
    name = "list",
    description = "Lists the tables, scales, curves and bases, with their origin.")
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataOption data;

  @Override
  public Integer call() {
    Library library = data.library();
    List<Library.Entry> entries = library.list();
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(1);
    String layout = "%-" + width + "s  %-8s  %s%n";
    PrintWriter out = spec.commandLine().getOut();
    for (Library.Entry entry : entries) {
      boolean usable = entry.problem().isEmpty();
      out.printf(
          Locale.ROOT, layout, entry.name(), usable ? entry.kind() : "unusable", entry.origin());
      out.printf(Locale.ROOT, layout, "", "", usable ? entry.coverage() : entry.problem());
    }
    out.println();
    library.folders().forEach(folder -> out.println("Data folder: " + folder));
    return Main.DONE;
  }
}
