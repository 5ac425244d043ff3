package jointure.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jointure.Refusal;
import jointure.data.Library;
import jointure.functions.Calculator;
import picocli.CommandLine.Option;

/** The option --data, which every command takes. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A folder of tables, curves and bases. Repeatable; what is saved goes to the first.")
  private List<Path> folders = new ArrayList<>();

  /** The library. Only the first folder may be missing, since saving creates it. */
  Library library() {
    for (int i = 0; i < folders.size(); i++) {
      Path folder = folders.get(i);
      if (!Files.isDirectory(folder) && (i > 0 || Files.exists(folder))) {
        throw new Refusal("--data " + folder + " is refused: there is no such folder.");
      }
    }
    return Library.of(folders);
  }

  Calculator calculator() {
    return new Calculator(library());
  }
}
