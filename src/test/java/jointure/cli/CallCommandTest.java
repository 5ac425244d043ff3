package jointure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jointure.Calls;
import jointure.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command call, and what all commands share. */
class CallCommandTest {
  private static final String CALL = "annuity?x=65&table=sult&interest=5%";

  @TempDir Path folder;

  @Test
  void printsAPlainNumberForPairsOrAWholeCall() {
    Cli pairs = Cli.run("call", "annuity", "x=65", "table=sult", "interest=5%");
    assertThat(pairs.exit()).isZero();
    assertThat(Double.parseDouble(pairs.out())).isEqualTo(Calls.number(CALL));
    assertThat(Cli.run("call", CALL)).isEqualTo(pairs);
    assertThat(Cli.run("call", "http://127.0.0.1:8765/v1/" + CALL)).isEqualTo(pairs);
  }

  @Test
  void printsTablesAlignedOrAsCsvOrJson() throws IOException {
    String grid = "grid?of=tau&copula=gumbel&rows=alpha:2;10";
    assertThat(Cli.run("call", grid).out().lines())
        .containsExactly("alpha  value", "    2    0.5", "   10    0.9");
    assertThat(Cli.run("call", grid, "--format", "csv").out().lines())
        .containsExactly("alpha,value", "2,0.5", "10,0.9");
    Path file = folder.resolve("out.json");
    assertThat(Cli.run("call", grid, "--format", "json", "-o", file).out()).isEmpty();
    assertThat(new ObjectMapper().readTree(file.toFile()).get("values").toString())
        .isEqualTo("[[0.5],[0.9]]");
  }

  @Test
  void badInputAndUsageExitWithTwoAndSayWhyOnStandardError() {
    assertThat(Cli.run("call", CALL, "x=66"))
        .matches(run -> run.exit() == 2 && run.out().isEmpty() && run.err().contains("only once"));
    assertThat(Cli.run("call", "annuity").err()).contains("mortality_factor", "Example:");
    assertThat(Cli.run("cal").exit()).isEqualTo(2);
    assertThat(Cli.run().exit()).isEqualTo(2);
  }

  @Test
  void outputNeverReplacesATableThatTheCallRead() throws IOException {
    Path table = Files.writeString(folder.resolve("mine.csv"), "age,qx\n60,0.5\n61,1\n");
    assertThat(Cli.run("call", "q?x=60&table=mine", "--data", folder, "-o", table).err())
        .contains("also an input");
    assertThat(table).content().startsWith("age,qx");
  }

  @Test
  void everyCommandHasHelpVersionAndCompletion() {
    for (String command : List.of("serve", "call", "fill", "price", "import", "list", "prune")) {
      assertThat(Cli.run(command, "--help").out()).contains("--data");
    }
    assertThat(Cli.run("--version").out()).isEqualToIgnoringNewLines("Jointure " + Version.NUMBER);
    assertThat(Cli.run("generate-completion").out()).contains("complete -F", "--port", "benefit");
  }
}
