package jointure.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jointure.Refusal;
import jointure.data.Definitions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code prune}. */
@Command(
    name = "prune",
    description =
        "Removes the tables and curves typed in sheets that have not been used for a time. Imported"
            + " files and bases are never touched.",
    footer = {"%nExample:", "  jointure prune --unused-for 90d"})
final class PruneCommand implements Callable<Integer> {
  private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,6}) ?(?:(h|hours?)|d|days?)?");

  @Spec private CommandSpec spec;
  @Mixin private DataOption data;

  @Option(
      names = {"--unused-for", "--older-than"},
      required = true,
      paramLabel = "TIME",
      description = "Days or hours, such as 90d or 12h; 0 removes them all.")
  private String time;

  @Option(names = "--dry-run", description = "List them, and remove nothing.")
  private boolean dryRun;

  @Override
  public Integer call() {
    Definitions definitions = new Definitions(data.library());
    List<String> names = dryRun ? definitions.unused(duration()) : definitions.prune(duration());
    PrintWriter out = spec.commandLine().getOut();
    names.forEach(out::println);
    out.println(
        (dryRun ? "Would remove " : "Removed ")
            + names.size()
            + (names.size() == 1 ? " defined table or curve." : " defined tables and curves."));
    return Main.DONE;
  }

  private Duration duration() {
    Matcher match = TIME.matcher(time.strip());
    if (!match.matches()) {
      throw new Refusal(
          "--unused-for "
              + Refusal.excerpt(time)
              + " is refused: give days or hours, such as 90d or 12h.");
    }
    long count = Long.parseLong(match.group(1));
    return match.group(2) == null ? Duration.ofDays(count) : Duration.ofHours(count);
  }
}
