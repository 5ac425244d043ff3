package jointure.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jointure.Calls;
import jointure.Version;
import jointure.data.Library;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a call inherits from its basis. */
class BasisTest {
  private static final String COUPLE = "annuity?x=70&y=66&status=last&";

  @TempDir Path folder;
  private Calculator calculator;

  @BeforeEach
  void saveBases() throws IOException {
    Files.writeString(
        folder.resolve("desk.json"),
        """
        {"table_x": "gompertz(84;10)", "table_y": "gompertz(89;8)", "interest": 0.03,
         "copula": "frank", "tau": 0.3, "ref_x": 50, "ref_y": 48, "share": 0.5}""");
    Files.writeString(folder.resolve("typo.json"), "{\"intrest\": 0.03}");
    Files.writeString(folder.resolve("percent.json"), "{\"interest\": 3, \"table\": \"sult\"}");
    calculator = new Calculator(Library.of(List.of(folder)));
  }

  @ParameterizedTest
  @CsvSource({
    "'', table_x=gompertz(84;10)&table_y=gompertz(89;8)&copula=frank&tau=0.3&ref_x=50&ref_y=48",
    "table=sult&ref=entry, table=sult&copula=frank&tau=0.3&ref=entry",
    "table_y=sult&alpha=2, table_x=gompertz(84;10)&table_y=sult&copula=frank&alpha=2&ref_x=50&ref_y=48",
    "table=sult&ref=0&copula=FRANK, table=sult&copula=frank&tau=0.3&ref=0",
    "table=sult&copula=independence, table=sult"
  })
  void callsOwnParametersWin(String own, String spelledOut) {
    assertThat(calculator.number(COUPLE + "basis=desk&" + own))
        .isEqualTo(calculator.number(COUPLE + "interest=0.03&" + spelledOut));
  }

  @ParameterizedTest
  @CsvSource({
    "basis=desk&copula=gumbel, needs alpha or tau",
    "basis=typo, nearest parameter is interest",
    "basis=percent, 'In basis percent, interest=3'"
  })
  void refusesRatherThanGuesses(String own, String cause) {
    assertThatThrownBy(() -> calculator.number(COUPLE + own)).hasMessageContaining(cause);
  }

  @Test
  void describeGivesResolvedInputsVersionAndFingerprints() {
    String text =
        ((Result.Text) Calls.result("describe?x=65&tau=0.5&basis=lower-silesia-gumbel")).text();
    assertThat(text)
        .contains(
            "Jointure " + Version.NUMBER,
            "x=65",
            "copula=gumbel",
            "alpha=2,",
            "ref=60",
            "interest=poland-2015",
            "stand-in")
        .containsPattern("lower-silesia-2011-implied \\[\\w+]")
        .doesNotContain("alpha=1.0786");
    Result other =
        Calls.result("describe?y=62&table_x=sult&table_y=g82&basis=lower-silesia-gumbel");
    assertThat(((Result.Text) other).text())
        .contains("sex_y=female")
        .doesNotContain("2011-implied");
  }
}
