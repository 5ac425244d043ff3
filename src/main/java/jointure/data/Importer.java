package jointure.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jointure.Refusal;

/**
 * Turns a published table, scale or curve into a clean file in a data folder. Where a file is
 * ambiguous, the {@link Refusal} lists the choices and the flag that picks one.
 */
public final class Importer {
  private final Content content;
  private final Notes notes = new Notes();
  private final String source;

  /** Reads and checks a file, and saves nothing. */
  public Importer(DataFile file, ImportOptions options) {
    content = Interpreter.read(file, options, notes);
    source = file.name() + " (" + file.fingerprint() + ") " + notes.source();
  }

  /** What was understood. */
  public ImportReport preview() {
    return Summary.of(content, notes, List.of());
  }

  /**
   * Saves it in the library's first folder. Rates join those that the name has, if they are the
   * other sex's or those of the years just before or after.
   *
   * @param replace whether rates that the name already has may be replaced
   * @param inputs files that must not be overwritten, such as the one that was read
   */
  public ImportReport save(Library library, String name, boolean replace, Path... inputs) {
    return new Store(library.shelves())
        .update(content.kind(), name, old -> change(old, name, replace), inputs);
  }

  private Store.Change<ImportReport> change(Optional<DataFile> old, String name, boolean replace) {
    Optional<AgeRates> before = old.flatMap(this::sameKind);
    if (content instanceof AgeRates added && before.isPresent()) {
      Optional<AgeRates> joined =
          replace ? before.get().replacingOneSex(added) : before.get().extendedBy(added);
      if (joined.isPresent()) {
        List<String> sources = new ArrayList<>(CleanFile.sources(old.orElseThrow()));
        sources.removeIf(line -> replace && line.startsWith(onlySex() + ": "));
        sources.add(labelledSource());
        List<String> facts =
            List.of("Joined with: " + before.get().coverage() + ", which the name already had");
        return new Store.Change<>(
            CleanFile.write(joined.get(), sources), Summary.of(joined.get(), notes, facts));
      }
    }
    if (old.isPresent() && !replace) {
      throw new Refusal(
          "The name "
              + Words.quoted(name)
              + " is taken"
              + before
                  .map(
                      rates ->
                          " ("
                              + rates.coverage()
                              + "), and these rates ("
                              + content.coverage()
                              + ") add neither the other sex nor the next years")
                  .orElse("")
              + ": choose another, or add --replace.");
    }
    return new Store.Change<>(CleanFile.write(content, List.of(labelledSource())), preview());
  }

  private Optional<AgeRates> sameKind(DataFile old) {
    try {
      Content held = Interpreter.readAsItIs(old, content.kind(), new Notes());
      return held instanceof AgeRates rates ? Optional.of(rates) : Optional.empty();
    } catch (Refusal somethingElse) {
      return Optional.empty();
    }
  }

  private Group onlySex() {
    return content instanceof AgeRates rates ? rates.onlySex() : Group.ALL;
  }

  private String labelledSource() {
    return onlySex() == Group.ALL ? source : onlySex() + ": " + source;
  }
}
