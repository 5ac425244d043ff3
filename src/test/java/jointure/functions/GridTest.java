package jointure.functions;

import static jointure.Calls.number;
import static jointure.Calls.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jointure.Calls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grids, and their cutting to size. */
class GridTest {
  private static final String TERMS = "&status=last&basis=lower-silesia-amh";

  private static Result.Grid grid(String axes) {
    return (Result.Grid) Calls.result("grid?of=annuity&" + axes + TERMS);
  }

  @Test
  void everyCellIsTheSingleCall() {
    Result.Grid grid = grid("rows=x,y-3:60..70:5&cols=alpha:0,5;0.7");
    assertThat(grid.rows()).containsExactly(60.0, 65.0, 70.0);
    assertThat(grid.columns()).containsExactly(0.5, 0.7);
    assertThat(grid.row(2).get(1)).isEqualTo(number("annuity?x=70&y=67&alpha=0.7" + TERMS));
    assertThat(grid("rows=x,y+2,5:60").values())
        .containsExactly(number("annuity?x=60&y=62.5" + TERMS));
  }

  @Test
  void axesTakeWordsModelsAndExactDecimalSteps() {
    Result.Grid grid =
        grid("x=70&y=70&tau=0.2&rows=copula:frank;joe&cols=interest:2%;ou(0.03;0.01;0.1)");
    assertThat(grid.row(1).get(1))
        .isEqualTo(
            number("annuity?x=70&y=70&tau=0.2&copula=joe&interest=ou(0.03;0.01;0.1)" + TERMS));
    assertThat(grid("x=70&y=70&rows=alpha:0.1..0.3:0.1").rows()).containsExactly(0.1, 0.2, 0.3);
    assertThat(grid("x=70&y=70&rows=basis:lower-silesia-gumbel").values())
        .containsExactly(number("annuity?x=70&y=70&status=last&basis=lower-silesia-gumbel"));
  }

  @Test
  void cellWithNoValueIsEmptyAndKeepsItsPlace() {
    Result.Grid grid = grid("y=70&rows=x:100..101&cols=alpha:0.5;;0.6;;");
    assertThat(grid.values().stream().map(value -> value.isNaN()))
        .containsExactly(false, true, false, true, true, true);
    assertThat(grid.firstRefusal().orElseThrow()).startsWith("x=101");
  }

  @Test
  void ambiguousAmountOnAnAxisIsRefused() {
    for (String axis : List.of("100,000..300000:100000", "200000;100.000")) {
      assertThat(refusal("grid?of=benefit&x=70&y=70&share=1&rows=value:" + axis + TERMS))
          .hasMessageContaining("ambiguous");
    }
  }

  @Test
  void skipAndTakeCutRowsAndColumnsCutATable() {
    assertThat(grid("y=70&rows=x:60..90&skip=29&take=5").rows()).containsExactly(89.0, 90.0);
    assertThat(grid("y=70&rows=x:60..90&skip=40").rows()).isEmpty();
    Result.Table table =
        (Result.Table) Calls.result("cashflow?x=70&y=70&skip=1&take=1&columns=P4;time" + TERMS);
    assertThat(table.rows())
        .containsExactly(List.of(number("probability?x=70&y=70&t=1&state=4" + TERMS), 1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y=70&rows=x:101..105 | nobody is alive",
        "y=70&rows=x:70..60 | rising",
        "y=70&rows=x:60..70:0 | step",
        "y=70&rows=60..70 | an axis such as",
        "y=70&rows=xx:60..70 | nearest is x",
        "rows=x:60..70&cols=x,y:60 | one axis only",
        "x=70&y=70&rows=timing:advance;arears | timing=arears",
        "x=70&y=70&rows=table:sult;sulk | table=sulk",
        "x=70&y=70&rows=share:0.5;0.6 | does not depend on share",
        "x=70&y=70&table_x=sult&table_y=sult&rows=table:sult;g82 | no effect",
        "y=70&rows=x:0..100:1e-9 | 1,000,000",
        "rows=x:0..100:0.1&cols=y:0..100:0.1 | 1,000,000"
      })
  void refusesWithTheCause(String axes, String cause) {
    assertThat(refusal("grid?of=annuity&" + axes + TERMS)).hasMessageContaining(cause);
  }
}
