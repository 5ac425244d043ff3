package jointure.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jointure.Refusal;
import jointure.cli.Cli;
import jointure.functions.Calculator;
import jointure.functions.Call;
import jointure.functions.Result;
import jointure.mortality.LifeTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
  @TempDir private Path folder;

  /** A fresh one each time, as after a restart. */
  private Calculator calculator() {
    return new Calculator(Library.of(List.of(folder)));
  }

  private String define(String query) {
    return ((Result.Text) calculator().evaluate(Call.parse("define?" + query)).result()).text();
  }

  @Test
  void theSameRatesGetTheSameNameWhichOutlivesTheProcess() {
    String name = define("kind=qx&from=60&digits=12&values=123456789012_200000000000_1E 012");
    assertThat(
            define("kind=QX&from=60&digits=13&values=1234567890120_2000000000000_10000000000000"))
        .isEqualTo(name);
    assertThat(define("kind=qx&from=61&digits=12&values=123456789012_200000000000_1E12"))
        .isNotEqualTo(name);
    assertThat(calculator().number("q?x=60&table=" + name))
        .isCloseTo(0.123456789012, within(1e-15));
  }

  @Test
  void aCurveIsDiscountedWithItsCompounding() {
    String points = "kind=spot&maturities=0,5;10&digits=4&values=-25_300&compounding=";
    assertThat(calculator().number("discount?t=10&interest=" + define(points + "annual")))
        .isCloseTo(Math.pow(1.03, -10), within(1e-15));
    assertThat(calculator().number("spot?t=0.5&interest=" + define(points + "continuous")))
        .isEqualTo(-0.0025);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kind=qx&from=60&digits=2&values=1_x_3 | age 61 is blank",
        "kind=qx&from=60&digits=2&values=_2_3 | age 60 is blank",
        "kind=qx&from=60&digits=2&values=1_2_ | age 62 is blank",
        "kind=qx&from=60&digits=2&values=1_2.5 | age 61 is not a whole number",
        "kind=qx&from=60&digits=2&values=1_101 | age 61 is 1.01",
        "kind=qx&from=60&digits=2&values=99_98_97_96_95_94_93_92_91_90_89 | do not look like",
        "kind=qx&from=150&digits=2&values=1_2 | ends by age 150",
        "kind=qx&digits=2&values=1_2 | from is missing",
        "kind=qx&from=60&values=1_2 | digits is missing",
        "kind=qx&from=60&digits=2&values=1&maturities=1 | does not take it",
        "kind=spot&digits=2&values=1_x&maturities=1;5&compounding=annual | maturity 5 is blank",
        "kind=spot&digits=2&values=1_2&maturities=1&compounding=annual | 2 values for 1",
        "kind=spot&digits=2&values=1_2&maturities=5;1&compounding=annual | must rise",
        "kind=spot&digits=2&values=1_2&maturities=1;5 | compounding is missing"
      })
  void refusesAndKeepsNothing(String query, String cause) {
    assertThatThrownBy(() -> define(query)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    assertThat(Definitions.files(folder)).isEmpty();
  }

  @Test
  void definingAgainRepairsADamagedFile() throws IOException {
    String name = define("kind=qx&from=60&digits=1&values=1_10");
    Files.writeString(Definitions.files(folder).get(0), "age,qx\n60,0.9\n");
    define("kind=qx&from=60&digits=1&values=1_10");
    assertThat(calculator().number("q?x=60&table=" + name)).isCloseTo(0.1, within(1e-15));
  }

  @Test
  void aFullFolderRefusesNewTablesAndKeepsTheOld() {
    Definitions definitions = new Definitions(Library.of(List.of(folder)), 1);
    String name = definitions.table(new LifeTable(60, 0.1, 1));
    assertThatThrownBy(() -> definitions.table(new LifeTable(60, 0.2, 1)))
        .hasMessageContaining("prune");
    assertThat(definitions.table(new LifeTable(60, 0.1, 1))).isEqualTo(name);
  }

  @Test
  void pruneRemovesOnlyWhatWasNeitherDefinedNorUsedLately() throws IOException {
    String used = define("kind=qx&from=60&digits=1&values=1_10");
    String idle = define("kind=qx&from=60&digits=1&values=2_10");
    for (Path file : Definitions.files(folder)) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(40))));
    }
    calculator().number("q?x=60&table=" + used);
    assertThat(Cli.run("list", "--data", folder).out()).contains(idle, "typed in a sheet");
    assertThat(Cli.run("prune", "--unused-for", "30d", "--dry-run", "--data", folder).out())
        .contains(idle, "Would remove 1");
    assertThat(Cli.run("prune", "--unused-for", "41", "--data", folder).out())
        .contains("Removed 0");
    assertThat(Cli.run("prune", "--unused-for", "12h", "--data", folder).out())
        .contains(idle)
        .doesNotContain(used);
    assertThatThrownBy(() -> calculator().number("q?x=60&table=" + idle))
        .hasMessageContaining("Refresh");
    assertThat(Cli.run("prune", "--unused-for", "soon", "--data", folder).exit()).isEqualTo(2);
  }

  @Test
  void twoProcessesKeepTheCountAndEveryChangeToABasis() throws Exception {
    List<Process> writers = new ArrayList<>();
    for (String id : List.of("1", "2")) {
      writers.add(Java.start("-Xmx64m", Writer.class, folder.toString(), id));
    }
    for (Process writer : writers) {
      assertThat(Java.output(writer)).isEmpty();
    }
    Library library = Library.of(List.of(folder));
    assertThat(library.basis("shared").value()).hasSize(30);
    assertThat(Definitions.files(folder)).hasSize(20);
    assertThat(library.list()).allMatch(entry -> entry.problem().isEmpty());
  }

  /** One of the two processes. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] args) {
      Library library = Library.of(List.of(Path.of(args[0])));
      for (int i = 10; i < 25; i++) {
        library.saveBasis("shared", Map.of("p" + args[1] + i, "1"));
        try {
          new Definitions(library, 20)
              .table(new LifeTable(60, Double.parseDouble("0." + args[1] + i), 1));
        } catch (Refusal full) {
          assertThat(full).hasMessageContaining("limit of 20");
        }
      }
    }
  }
}
