package jointure.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jointure.Refusal;
import org.apache.commons.lang3.StringUtils;

/** Writes the committed workbooks from their builders. Run it through scripts/templates. */
final class Templates {
  static final Path FOLDER = Path.of("workbook-templates");
  private static final String EXTENSION = ".xlsx";

  private Templates() {}

  /** Regenerates the named templates, or with no names every one in the folder. */
  public static void main(String[] names) throws IOException {
    try {
      for (String name : names.length == 0 ? committed() : List.of(names)) {
        Files.write(file(name), build(name));
        System.err.println("Wrote " + file(name));
      }
    } catch (Refusal refusal) {
      System.err.println(refusal.getMessage());
      System.exit(2);
    }
  }

  static Path file(String name) {
    return FOLDER.resolve(name + EXTENSION);
  }

  static List<String> committed() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.matches("[a-z-]+\\.xlsx"))
          .map(file -> file.substring(0, file.length() - EXTENSION.length()))
          .sorted()
          .toList();
    }
  }

  /** The bytes of the workbook that the builder of this name makes. */
  static byte[] build(String name) throws IOException {
    return builder(name).build().toBytes();
  }

  private static Template builder(String name) {
    String type =
        Arrays.stream(name.split("-"))
            .map(StringUtils::capitalize)
            .collect(Collectors.joining("", "jointure.templates.", "Template"));
    try {
      return Class.forName(type).asSubclass(Template.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Refusal("The template " + name + " has no builder: it would be " + type + ".");
    }
  }
}
