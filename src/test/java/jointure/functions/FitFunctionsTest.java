package jointure.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jointure.Calls;
import org.junit.jupiter.api.Test;

class FitFunctionsTest {
  private static final String FIVE =
      "fit-curve?maturities=1;2;5;10;25&yields=0,39%;0,61%;1,66%;2,58%;3,32%";

  @Test
  void oneModelGivesItsParametersInTheOrderOfACall() {
    Result.Table table = (Result.Table) Calls.result(FIVE + "&model=nelson-siegel");
    assertThat(table.columns())
        .containsExactly("b0", "b1", "b2", "t1", "rmse", "on_bound", "implausible");
    Object[] row = table.rows().get(0).toArray();
    assertThat((Double) row[4]).isLessThan(1.2405e-4);
    assertThat(Calls.number("spot?t=10&interest=nelson-siegel(%s;%s;%s;%s)".formatted(row)))
        .isCloseTo(0.0258, within(3e-4));
  }

  @Test
  void severalModelsAreRankedAndOneThatCannotFitSaysWhy() {
    Result.Table table = (Result.Table) Calls.result(FIVE + "&columns=model;note");
    assertThat(table.rows())
        .extracting(row -> row.get(0))
        .containsExactly("bliss", "nelson-siegel", "svensson");
    assertThat(table.rows().get(2).get(1))
        .isEqualTo(Calls.refusal(FIVE + "&model=svensson").getMessage());
  }

  @Test
  void theCurveIsDrawnAsTheYieldsAreQuoted() {
    String call = FIVE + "&compounding=annual&curve_to=25&skip=119";
    assertThat(Calls.column(call, "maturity")).containsExactly(25);
    assertThat(Calls.column(call, "yield")[0]).isCloseTo(0.0332, within(1e-4));
    assertThat(Calls.column(call, "spot")[0]).isCloseTo(Math.log(1.0332), within(1e-4));
  }

  @Test
  void refusesListsThatDoNotMatchAndAForgottenPercentSign() {
    assertThat(Calls.refusal("fit-curve?maturities=1;2;3&yields=0.01;0.02"))
        .hasMessageContaining("2 yields for 3 maturities");
    assertThat(Calls.refusal("fit-curve?maturities=1;2&yields=1.5;2"))
        .hasMessageStartingWith("yields=1.5 is refused");
    assertThat(Calls.refusal(FIVE + "&par=yes&compounding=continuous").parameter())
        .contains("compounding");
  }
}
