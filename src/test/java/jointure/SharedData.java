package jointure;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's files, which tests read in place and the project does not hold. */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() {}

  /** Whether this checkout has the shared folder beside it. */
  public static boolean isPresent() {
    return Files.isDirectory(ROOT);
  }

  /** A file or folder such as "tables". Skips the test in a checkout with no shared folder. */
  public static Path path(String relative) {
    assumeTrue(isPresent(), "Skipped: it needs third-party data in ../shared/data");
    return ROOT.resolve(relative).toAbsolutePath().normalize();
  }
}
