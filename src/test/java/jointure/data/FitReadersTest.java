package jointure.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import jointure.data.CouplePairsReader.Ages;
import jointure.fit.CoupleRecord;
import jointure.fit.CoupleRecord.Life;
import jointure.fit.Quoting;
import jointure.fit.Yields;
import jointure.mortality.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same data in every layout. A bar ends a line. */
class FitReadersTest {
  private static FitSource source(String text, String... flagAndColumn) {
    DataFile file = DataFile.of("test.csv", text.replace('|', '\n').getBytes(UTF_8));
    return new FitSource(
        file,
        null,
        flagAndColumn.length == 0 ? Map.of() : Map.of(flagAndColumn[0], flagAndColumn[1]),
        Map.of());
  }

  private static FitInput<Yields> yields(String text) {
    return YieldsReader.read(
        source(text),
        new YieldsReader.Request(false, Optional.empty(), Optional.empty(), Optional.empty()));
  }

  private static FitInput<ReturnsReader.Series> returns(String text) {
    return ReturnsReader.read(source(text), Map.of(), Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "entry_x,entry_y,death_x,death_y,observed|70,68,2,,5|60,61,0,0,3",
        "Book of 2024||Wife's age;Husband's age;Wife death;Husband death;Exposure (years)|68,0;70;NA;2,0;5|61;60;;;3",
        "age_x,age_y,time_x,time_y,dead_x,dead_y|70,68,2,5,1,0|60,61,3,3,no,no",
        "age_x,age_y,death_x,death_y,observed_x,observed_y|70,68,2,,5,5|60,61,,,3,3",
        "age1,age2,time1,time2,death1,death2|70,68,2,5,1,0|60,61,3,3,0,0",
        "entry_x,entry_y,age_at_death_x,age_at_death_y,length|70,68,72,,5|60,61,,,3",
        "sex_x,entry_x,entry_y,death_x,death_y,observed|M,70,68,2,,5|F,61,60,,,3",
        "sex_y,entry_x,entry_y,death_x,death_y,observed|F,70,68,2,,5|M,61,60,,,3",
        "born_x,born_y,start,end,death_x,death_y|1940-03-01,1942-03-01,2010-03-01,2015-03-01,2012-03-01,"
            + "|1952-06-20,1951-06-20,2012-06-20,2015-06-20,,",
        "dob m,dob f,entry date,exit date,dod m,dod f|01/03/1940,01/03/1942,01/03/2010,01/03/2015,01/03/2012,0"
            + "|20/06/1952,20/06/1951,20/06/2012,20/06/2015,0,0",
        "age_x,age_y,start,end,death_x,death_y|70,68,40238,42064,40969,|60,61,41080,42175,,"
      })
  void couples(String text) {
    FitInput<CouplesReader.Couples> read = CouplesReader.read(source(text), 0, Optional.empty());
    OptionalDouble none = OptionalDouble.empty();
    assertThat(read.refused()).isEmpty();
    assertThat(read.value().sexX()).isEqualTo(Sex.MALE);
    assertThat(read.value().records())
        .containsExactly(
            new CoupleRecord(new Life(70, OptionalDouble.of(2)), new Life(68, none), 5),
            new CoupleRecord(new Life(60, none), new Life(61, none), 3));
  }

  @Test
  void oneDateMayEndTheObservationOfAll() {
    String text =
        "age_x,age_y,start,death_x,death_y|70,68,2020-01-01,,|70,68,2020-01-01,2019-01-01,";
    FitInput<CouplesReader.Couples> read =
        CouplesReader.read(source(text, "--end", "2020-07-02"), 0, Optional.empty());
    assertThat(read.value().records().get(0).observed()).isEqualTo(183 / 366.0);
    assertThat(read.refused()).containsExactly("Row 3: Life x dies 1 years before entry.");
  }

  @Test
  void aSignOfDeathMustAgreeWithItsTime() {
    String good = "|70,68,2,0,5,1,0";
    String text =
        "age_x,age_y,death_x,death_y,observed,IsDead_x,IsDead_y|70,68,0,0,5,1,0|70,68,2,0,5,0,0";
    assertThat(CouplesReader.read(source(text + good + good), 0, Optional.empty()).refused())
        .containsExactly(
            "Row 2: Life x is marked as dead, but has no time of death.",
            "Row 3: Life x is marked as alive, but its time of 2 years is not the length of observation.");
  }

  @Test
  void anUnknownOrMistakenColumnIsRefusedWithItsFlag() {
    String text = "a,entry_y,death_x,death_y,observed|70,68,72,70,5|71,60,73,65,5";
    assertThatThrownBy(() -> CouplesReader.read(source(text), 0, Optional.empty()))
        .hasMessageContaining("use --entry-x or --born-x with a heading or a letter from A \"a\"");
    assertThatThrownBy(
            () -> CouplesReader.read(source(text, "--entry-x", "a"), 0, Optional.empty()))
        .hasMessageStartingWith("Most of the data cannot be used (2 of 2 entries). Row 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y|71,80|59,90|65.5,60",
        "71,80|59,90|65.5,60",
        "id;Ehemann;Ehefrau|1;71;80|2;59;90|3;65,5;60",
        "year,female,male|1990,80,71|1991,90,59|1992,60,65.5"
      })
  void pairs(String text) {
    FitInput<List<Ages>> read = CouplePairsReader.read(source(text), 60);
    assertThat(read.value()).containsExactly(new Ages(71, 80), new Ages(65.5, 60));
    assertThat(read.leftOut()).singleElement().asString().endsWith("59, before the reference age.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maturity,yield|0.25,0.011|1,0.02|10,0.035",
        "10,3.5|0.25,1.1|1,2",
        "Tenor;Rate|3M;1,1%|1Y;2%|10 years;3,5%",
        "Term (months),Spot (%),Source|3,1.1,a|12,2,b|120,3.5,c",
        "Date,3 Mo,1 Yr,10 Yr|10/02/2023,1.1,2,3.5|09/01/2023,1,2,3|Average,1,2,3",
        "maturity,0.25,1,10|yield,0.011,0.02,0.035",
        "Date,0.25,1,10|2020-01-02,1,2,3|2020-01-03,1.1,2,3.5|2020-01-04,NA,NA,NA",
        "date,maturity,yield|2020-01-03,0.25,1.1|2020-01-03,1,2|2020-01-02,1,9|2020-01-03,10,3.5",
        "DATA_TYPE_FM,TIME_PERIOD,OBS_VALUE|BETA0,2020-01-03,4|SR_3M,2020-01-03,1.1|PY_1Y,2020-01-03,7"
            + "|SR_1Y,2020-01-03,2|SR_10Y,2020-01-03,3.5"
      })
  void yieldsOfOneDay(String text) {
    FitInput<Yields> read = yields(text);
    assertThat(read.refused()).isEmpty();
    assertThat(read.value().points())
        .extracting(Yields.Point::maturity)
        .containsExactly(0.25, 1.0, 10.0);
    assertThat(read.value().points().stream().mapToDouble(Yields.Point::rate).toArray())
        .containsExactly(new double[] {0.011, 0.02, 0.035}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,0.1|2,0.3|5,0.6", "1,0.01|2,2.5|5,0.03"})
  void yieldsOfUnclearUnitAreRefused(String text) {
    assertThatThrownBy(() -> yields(text))
        .hasMessageEndingWith("--unit percent or --unit fraction.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "maturity,yield > 0",
        "maturity,annual_rate > 1",
        "maturity,quarterly_rate > 4",
        "maturity,monthly_rate > 12",
        "maturity,yield (annually compounded) > 1",
        "maturity,Spot (semi-annual compounding) > 2",
        "'# compounding: annual|maturity,yield' > 1",
        "Compounding:,Annual|Tenor,Spot > 1",
        "Monthly report|maturity,yield > 0"
      })
  void aCurveKeepsTheCompoundingThatItsFileStates(String top, int timesAYear) {
    assertThat(yields(top + "|1,0.02|2,0.03").value().quoting())
        .isEqualTo(new Quoting(false, timesAYear));
  }

  @Test
  void figuresThatAreNotWhatTheFitTakesAreRefused() {
    assertThatThrownBy(() -> yields("maturity,Par yield|1,0.02|2,0.03"))
        .hasMessageEndingWith("add --par.");
    assertThatThrownBy(() -> returns("year,fund|2001,1.05|2002,0.93|2003,1.12"))
        .hasMessageContaining("growth factors");
    FitSource flags = source("age_x,age_y,died_x,died_y,observed|70,68,1,0,5|60,61,1,1,3");
    assertThatThrownBy(() -> CouplesReader.read(flags, 0, Optional.empty()))
        .hasMessageContaining("says only whether life x died");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,fund|2001,0.1|2002,-0.05|2003,0.07",
        "Jahr;Fonds|2003;7,0|2002;-5,0|2001;10,0",
        "2001,10%|2002,-5%|2003,7%",
        "date,fund|31/12/2001,0.1|31/12/2002,-0.05|31/12/2003,0.07",
        "fund|0.1|-0.05|0.07"
      })
  void returnsOldestFirst(String text) {
    assertThat(returns(text).value().toArray())
        .containsExactly(new double[] {0.1, -0.05, 0.07}, within(1e-15));
  }

  @Test
  void aYearWithoutAReturnLeavesAGap() {
    FitInput<ReturnsReader.Series> read = returns("year,fund|2001,0.1|2002,|2003,0.07|2005,0.01");
    assertThat(read.value().returns()).containsExactly(0.1, Double.NaN, 0.07, Double.NaN, 0.01);
    assertThat(read.refused()).containsExactly("Row 3, column B \"fund\": it has no value.");
  }

  @Test
  void returnsMustBeYearlyAndTheirWeightsWhole() {
    assertThatThrownBy(() -> returns("date,fund|2001-01-31,0.01|2001-02-28,0.02"))
        .hasMessageContaining("the year 2001 comes twice");
    String two = "year,a,b|2001,0.1,0.2|2002,0.1,0.3";
    assertThatThrownBy(() -> returns(two)).hasMessageContaining("several assets");
    assertThatThrownBy(
            () -> ReturnsReader.read(source(two), Map.of("a", 40.0, "b", 60.0), Optional.empty()))
        .hasMessage("The weights sum to 100: they must sum to 1.");
  }
}
