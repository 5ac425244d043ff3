package jointure.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import jointure.Calls;
import jointure.data.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text that cells receive. */
class SheetReplyTest {
  private static String reply(String call) {
    return SheetReply.to("http://127.0.0.1:8765/v1/" + call, Calls.CALCULATOR);
  }

  @ParameterizedTest
  @CsvSource({
    "18.7715759834505,187715759834505E-13",
    "0,0E0",
    "-0.25,-25E-2",
    "1200,12E2",
    "0.30000000000000004,3E-1",
    "1e-300,0E0"
  })
  void numberHasNoDecimalMark(double value, String text) {
    assertThat(SheetReply.of(new Result.Scalar(value))).isEqualTo(text);
  }

  @Test
  void gridIsTwoCountsAndFixedFields() {
    assertThat(reply("grid?of=tau&copula=gumbel&rows=alpha:2;0;4"))
        .isEqualTo(String.format("OK %24s%24s%24s%24s%24s", "3", "1", "5E-1", "", "75E-2"));
  }

  @Test
  void excelsLimitsAreEnforced() {
    assertThat(reply("grid?of=spot&interest=0.03&rows=t:0..681.5:0.5&take=1363")).hasSize(32_763);
    assertThat(reply("grid?of=spot&interest=0.03&rows=t:0..681.5:0.5"))
        .startsWith("ERROR: ")
        .contains("skip and take");
    assertThat(reply("tau?refresh=" + "1".repeat(2048))).startsWith("ERROR: ").contains("2,048");
  }

  @Test
  void csvKeepsAUsersTextAsText() {
    assertThat(Stream.of("=1+1", " @x", "-2+3", "+x", "-1.5", "a=b").map(Csv::text))
        .containsExactly("'=1+1", "' @x", "'-2+3", "'+x", "-1.5", "a=b");
  }
}
