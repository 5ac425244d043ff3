package jointure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Programs that some tests need. Without one a test is skipped, but in CI it fails. */
public final class Tools {
  private Tools() {}

  /** The first of the programs that is on the path. */
  public static Path onPath(String... names) {
    return require(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst(),
        names[0] + " must be on the path");
  }

  public static <T> T require(Optional<T> tool, String need) {
    if (System.getenv("CI") != null || System.getenv("JOINTURE_REQUIRE_TOOLS") != null) {
      assertThat(tool).as(need).isPresent();
    }
    assumeTrue(tool.isPresent(), "Skipped: " + need);
    return tool.orElseThrow();
  }

  /** Runs a program to its end, asserts that it succeeded, and gives what it printed. */
  public static String run(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
