package jointure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The rows of a file in reference/: a call, its expected value and a relative tolerance. */
public record ReferenceRows(String call, double expected, double tolerance) {
  private static final double NEAR_ZERO = 1e-14;

  /** The rows of a file such as "model-core". */
  public static List<ReferenceRows> of(String name) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/reference", name + ".tsv")).stream()
          .filter(line -> !line.startsWith("#") && !line.startsWith("call\t"))
          .map(line -> line.split("\t"))
          .map(f -> new ReferenceRows(f[0], Double.parseDouble(f[1]), Double.parseDouble(f[2])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that the value holds. */
  public void check(double actual) {
    assertThat(actual)
        .as(call)
        .isCloseTo(expected, within(Math.max(NEAR_ZERO, tolerance * Math.abs(expected))));
  }
}
