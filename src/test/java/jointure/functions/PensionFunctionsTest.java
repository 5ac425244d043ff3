package jointure.functions;

import static jointure.Calls.column;
import static jointure.Calls.number;
import static jointure.Calls.refusal;
import static jointure.Calls.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jointure.ReferenceRows;
import jointure.interest.FlatRate;
import jointure.mortality.Sex;
import jointure.pension.Bases;
import jointure.pension.Member;
import jointure.pension.PensionPricer;
import jointure.pension.SpousePension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PensionFunctionsTest {
  private static final String BASIS = "table=g82&marriage=g82-style&interest=force(0.03)";
  private static final String MAN = "x=40&sex_x=male&" + BASIS;

  static List<ReferenceRows> referenceRows() {
    return ReferenceRows.of("model-pension");
  }

  @ParameterizedTest
  @MethodSource("referenceRows")
  void referenceRowsHold(ReferenceRows row) {
    row.check(number(row.call()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x=67.3&y=61.9&table=lower-silesia-2011-implied&interest=poland-2015&spread=0.5%",
        "x=55&y=58.5&sex_x=female&sex_y=female&table=us-1940-2014&year=1990&interest=0.02",
        "x=70.5&y=66&table=sult&mortality_factor_x=1.5&age_shift_y=-3&interest=ar1(0.04;0.5;0.02)",
        "x=60&y=60&table=us-1940-2014&improvement=1%&year=2026&interest=wiener(0.04;0.1)",
        "born_x=1961-03-17&born_y=1965-11-02&date=2026-06-30&table=g82&interest=-0.5%"
      })
  void withNoMarriageOrDivorceAKnownSpouseHasTheReversionaryAnnuity(String couple) {
    assertThat(number("pension?marital=married&marriage=none&" + couple))
        .isCloseTo(
            number("annuity?status=y-after-x&timing=continuous&" + couple), withinPercentage(1e-4));
  }

  @Test
  void aGridHasTheDigitsOfSeparateUncachedCalls() {
    Result.Grid grid =
        (Result.Grid)
            result(
                "grid?of=pension&rows=x:30..60:7.5&cols=product:life;term;lump&until=67&sex_x=male&"
                    + BASIS);
    PensionPricer uncached = new PensionPricer(Bases.g82(Sex.MALE));
    for (int row = 0; row < 5; row++) {
      Member member = Member.unknown(30 + 7.5 * row);
      assertThat(grid.row(row))
          .containsExactlyElementsOf(
              List.of(SpousePension.LIFE, SpousePension.term(67), SpousePension.lump(67)).stream()
                  .map(pension -> uncached.liability(member, pension, new FlatRate(0.03)))
                  .toList());
    }
  }

  @Test
  void aGridComparesTheStatuses() {
    Result.Grid grid =
        (Result.Grid) result("grid?of=pension&rows=marital:unknown;single;married&y=37&" + MAN);
    assertThat(grid.values().stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(new double[] {3.766949759, 3.072143913, 3.935186576}, within(1e-6));
  }

  @Test
  void theCashflowAddsUpToTheLiabilityWithAndWithoutInterest() {
    String lump = "?marital=married&y=37.5&product=lump&until=67&" + MAN;
    double[] cumulative = column("pension-cashflow" + lump, "cumulative");
    assertThat(cumulative).isSorted();
    assertThat(cumulative[cumulative.length - 1])
        .isCloseTo(number("pension" + lump.replace("force(0.03)", "0")), within(1e-7));
    assertThat(Arrays.stream(column("pension-cashflow" + lump, "present_value")).sum())
        .isCloseTo(number("pension" + lump), within(1e-7));
    assertThat(column("pension-cashflow" + lump, "payment")[29]).isGreaterThan(0.1);
  }

  @Test
  void aCashflowNeedsNoInterest() {
    Result.Table table =
        (Result.Table) result("pension-cashflow?x=40&sex_x=f&table=g82&marriage=g82-style&take=2");
    assertThat(table.columns()).containsExactly("time", "payment", "cumulative");
    assertThat(table.rows()).extracting(row -> row.get(0)).containsExactly(0, 1);
  }

  @Test
  void theDistributionHasTheMeanAge() {
    double[] probabilities = column("spouse-age-distribution?t=40&" + MAN, "probability");
    double mean =
        IntStream.range(0, probabilities.length)
            .mapToDouble(age -> (age + 0.5) * probabilities[age])
            .sum();
    assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-12));
    assertThat(mean).isCloseTo(number("spouse-age?t=40&" + MAN), within(1e-4));
  }

  @Test
  void aBasisLendsItsTableAndCurveButNotItsCopula() {
    String member = "pension?x=65&sex_x=female&marriage=g82-style&";
    assertThat(number(member + "basis=lower-silesia-gumbel"))
        .isEqualTo(number(member + "table=lower-silesia-2011-implied&interest=poland-2015"));
  }

  @Test
  void theBuiltInBasisIsDescribedAsIllustrative() {
    assertThat(((Result.Text) result("describe?of=pension&" + MAN)).text())
        .contains("g82-style", "illustrative");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pension?x=40                                  | sex_x",
        "pension?x=40&sex_x=m&marital=married          | y",
        "pension?x=40&y=37                             | marital",
        "pension?x=40&y=37&marital=single              | sex_x",
        "pension?x=40&sex_x=m&product=term             | until",
        "pension?x=40&sex_x=m&until=67                 | product",
        "pension?x=40&sex_x=m&status=last              | status",
        "pension?x=40&sex_x=m&copula=frank             | copula",
        "pension?x=130&sex_x=m                         | x",
        "married?x=40&sex_x=m                          | t",
        "spouse-age?x=40&sex_x=m&marital=single&t=0    | t",
        "spouse-age-distribution?x=9&sex_x=m&t=1       | t"
      })
  void aRefusalNamesTheParameter(String call, String parameter) {
    assertThat(refusal(call + "&" + BASIS).parameter()).contains(parameter);
  }

  @Test
  void noMaritalBasisIsAssumed() {
    assertThat(refusal("pension?x=40&sex_x=m&table=g82&interest=0.03"))
        .hasMessageContainingAll("marriage is missing", "g82-style (illustrative)");
  }
}
