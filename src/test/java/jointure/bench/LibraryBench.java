package jointure.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jointure.data.Library;

/** Times the look-up of a name against reading its file afresh. */
public final class LibraryBench {
  private static final int LOOK_UPS = 20_000;

  private LibraryBench() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "bench-library"));
    Path resources = Path.of("src", "main", "resources", "jointure", "data");
    Files.write(
        folder.resolve("plain.csv"),
        Files.readAllBytes(resources.resolve("lower-silesia-2011-implied.csv")));
    Files.write(
        folder.resolve("yearly.csv"), Files.readAllBytes(resources.resolve("us-1940-2014.csv")));
    Library library = Library.of(List.of(folder));
    library.table("plain");
    // A file that has only just been written is checked by its content.
    Thread.sleep(2500);
    Library snapshot = library.snapshot();
    double[] seconds =
        Timing.medians(
            5,
            15,
            () -> Library.of(List.of(folder)).table("plain"),
            () -> Library.of(List.of(folder)).table("yearly"),
            () -> lookUp(library, "plain"),
            () -> lookUp(library, "sult"),
            () -> lookUp(snapshot, "plain"));
    System.out.printf(Locale.ROOT, "First reading of 75 years by two sexes: %.4g s%n", seconds[1]);
    Timing.report("A file's name", seconds[2] / LOOK_UPS, seconds[0], 50);
    Timing.report("A built-in name", seconds[3] / LOOK_UPS, seconds[0], 100);
    Timing.report("A name in a snapshot", seconds[4] / LOOK_UPS, seconds[0], 1000);
  }

  private static int lookUp(Library library, String name) {
    int length = 0;
    for (int i = 0; i < LOOK_UPS; i++) {
      length += library.table(name).name().length();
    }
    return length;
  }
}
