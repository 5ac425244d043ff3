package jointure.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jointure.data.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The committed function reference is what the catalogue gives, and its examples run. */
class FunctionReferenceTest {
  @TempDir Path folder;

  @Test
  void referenceIsCurrent() throws IOException {
    Path file = Path.of("docs", "functions.md");
    String page = new FunctionReference(new Calculator(Library.of(List.of(folder)))).page();
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, page);
    }
    assertThat(Files.readString(file))
        .as("run: mvn test -Dtest=FunctionReferenceTest -Dregenerate")
        .isEqualTo(page);
  }
}
