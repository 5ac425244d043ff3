package jointure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir private Path root;

  private Cli run(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of(args), Stream.of("--data", root.resolve("data"))).toArray());
  }

  private Cli importing(String text, Object... flags) throws IOException {
    Path file = Files.writeString(root.resolve("source.txt"), text);
    return run(Stream.concat(Stream.of("import", file, "--as", "Own"), Stream.of(flags)).toArray());
  }

  private String q(String sex) {
    return run("call", "q", "x=65", "table=own", "sex_x=" + sex).out().strip();
  }

  @Test
  void printsWhatItUnderstoodAndRecordsTheSource() throws IOException {
    Cli done = importing("Men\nAlter;qx\n64;0,25\n65;0,5\n66;1\n");
    assertThat(done.exit()).isZero();
    assertThat(done.out())
        .contains(
            "male, ages 64-66",
            "column B \"qx\" rows 3-5",
            "q(65) = 0.5",
            "Life expectancy at 65 (male): 1.00 years",
            "table=Own");
    assertThat(done.err()).contains("male rates only", "still alive");
    assertThat(Files.readString(root.resolve("data/own.csv")))
        .startsWith("# jointure format: 1\n# kind: table\n# source: male: source.txt (")
        .endsWith("age,male\n64,0.25\n65,0.5\n66,1\n");
    assertThat(run("list").out())
        .contains("source.txt", "male rates only", "g82-style", "stand-in");
  }

  @Test
  void aSecondFileAddsTheOtherSexAndOnlyReplaceChangesOne() throws IOException {
    importing("age,qx\n65,0.5\n66,1\n", "--sex", "male");
    assertThat(q("female")).isEqualTo("0.5");
    assertThat(importing("age,qx\n64,0.1\n65,0.4\n66,0.5\n67,1\n", "--sex", "female").err())
        .doesNotContain("rates only");
    Cli refused = importing("age,male\n65,0.6\n66,1\n");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--replace");
    assertThat(q("male")).isEqualTo("0.5");
    importing("age,male\n65,0.6\n66,1\n", "--replace");
    assertThat(q("male")).isEqualTo("0.6");
    assertThat(q("female")).isEqualTo("0.4");
  }

  @Test
  void laterYearsExtendAGenerationalTableButNeverOverlapIt() throws IOException {
    importing("age,2020,2021\n65,0.5,0.4\n66,1,1\n");
    assertThat(importing("age,2021,2022\n65,0.3,0.2\n66,1,1\n").exit()).isEqualTo(2);
    assertThat(importing("age,2022,2023\n65,0.3,0.2\n66,1,1\n").out()).contains("years 2020-2023");
    assertThat(root.resolve("data/own.csv")).content().contains("2021,65,0.4\n", "2022,65,0.3\n");
  }

  @Test
  void aDryRunOrARefusalSavesNothing() throws IOException {
    assertThat(importing("age,qx\n65,0.5\n66,1\n", "--dry-run").out())
        .contains("Nothing was saved");
    assertThat(importing("age,qx\n65,0.5\n67,1\n").exit()).isEqualTo(2);
    assertThat(importing("age,qx\n65,0.5\n66,1\n", "--sex", "both").err()).contains("male, female");
    assertThat(run("import", root.resolve("absent.csv"), "--as", "x").err())
        .contains("no file \"absent.csv\"");
    assertThat(run("import", root.resolve("source.txt"), "--as", "sult").err())
        .contains("built-in");
    assertThat(root.resolve("data")).doesNotExist();
  }

  @Test
  void neverOverwritesTheFileItReads() throws IOException {
    String text = "Age;qx\n65;0,5\n66;1\n";
    Path inside =
        Files.writeString(Files.createDirectory(root.resolve("data")).resolve("own.csv"), text);
    assertThat(run("import", inside, "--as", "own", "--replace").exit()).isEqualTo(2);
    assertThat(inside).hasContent(text);
  }
}
