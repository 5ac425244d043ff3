package jointure.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jointure.Refusal;
import jointure.functions.Calculator;
import jointure.mortality.Sex;
import jointure.pension.MarriageRates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaritalFileTest {
  private static final String SHARES =
      """
      sex,age,married,spouse_age,spouse_sd
      male,40,0.8,37,4
      male,80,0.6,74,6
      female,40,0.75,42,4
      female,80,0.3,81,5
      """;
  private static final String OWN = "&table=g82&marriage=own&interest=force(0.03)";

  @TempDir private Path folder;
  private Calculator calculator;

  @BeforeEach
  void openTheFolder() {
    calculator = new Calculator(Library.of(List.of(folder)));
  }

  private void save(String text) throws IOException {
    Files.writeString(folder.resolve("own.csv"), text, StandardCharsets.UTF_8);
  }

  @Test
  void sharesRunStraightBetweenRowsAndKeepTheGapAfterTheLast() throws IOException {
    save(SHARES);
    assertThat(calculator.number("married?x=45&t=5&sex_x=m" + OWN)).isCloseTo(0.75, within(1e-8));
    assertThat(calculator.number("spouse-age?x=45&t=5&sex_x=m" + OWN))
        .isCloseTo(46.25, within(1e-6));
    assertThat(calculator.number("married?x=95&t=0&sex_x=f" + OWN)).isCloseTo(0.3, within(1e-8));
    assertThat(calculator.number("spouse-age?x=95&t=0&sex_x=f" + OWN)).isCloseTo(96, within(1e-6));
  }

  @Test
  void aPercentSignInAHeadingHoldsForItsColumn() throws IOException {
    String call = "married?x=40&t=0&sex_x=m" + OWN;
    save("age,marriage,divorce,spouse_age,spouse_sd\n18,0.1,0.009,19,2\n60,0.005,0.001,55,6");
    double fromFractions = calculator.number(call);
    save("age,marriage %,divorce (%),spouse_age,spouse_sd\n18,10,0.9,19,2\n60,0.5,0.1%,55,6");
    assertThat(calculator.number(call)).isCloseTo(fromFractions, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g82-style", "none"})
  void aFileWithTheNameOfABuiltInIsRefused(String name) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), SHARES, StandardCharsets.UTF_8);
    assertThatThrownBy(
            () -> calculator.number("married?x=45&t=5&sex_x=m&table=g82&marriage=" + name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("has the name of a built-in: rename the file");
  }

  @Test
  void theBuiltInRatesTypedOutByAgeGiveItsLiability() throws IOException {
    StringBuilder file =
        new StringBuilder("age,marriage,divorce,spouse_age,spouse_sd\n15,0,0.012\n");
    MarriageRates rates = (MarriageRates) MarriageRates.G82_STYLE.of(Sex.MALE);
    for (int age = 16; age <= 110; age++) {
      file.append(
          String.format(
              Locale.ROOT,
              "%d,%.9f,%.9f,%.6f,%.6f\n",
              age,
              rates.marriage().applyAsDouble(age),
              rates.divorce().applyAsDouble(age),
              age + rates.spouses().gap().applyAsDouble(age),
              rates.spouses().spread().applyAsDouble(age)));
    }
    save(file.toString());
    assertThat(calculator.number("pension?x=40&sex_x=m" + OWN))
        .isCloseTo(3.766949759, withinPercentage(0.05));
  }

  @Test
  void aShareWithAFixedGapIsThatShareOfTheReversionaryAnnuityToASurvivingSpouse()
      throws IOException {
    save("age,married,spouse_age,spouse_sd\n20,80%,17,0\n");
    // A spouse who cannot die before 130 is there at every death, as a given share assumes.
    String lives = "x=60.5&sex_x=m&table_x=g82&table_y=makeham(0;1E-30;1)&interest=0.03";
    assertThat(calculator.number("pension?marriage=own&omega=127&" + lives))
        .isCloseTo(
            0.8
                * calculator.number(
                    "annuity?y=57.5&omega=127&status=y-after-x&timing=continuous&" + lives),
            withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeffFund 7 experience\r\n\r\nGender;Age;Married (%);Spouse age;Spouse SD;Note\r\n"
            + "F;80;30%;81,0;5;thin\r\nM;80;60%;74,0;6\r\nF;40;75%;42;4\r\nM;40;80%;37;4\r\n",
        "age\tmale_married\tmale_spouse_age\tmale_spouse_sd\tmarried female\tspouse age female"
            + "\tspouse sd female\n40\t0.8\t37\t4\t0.75\t42\t4\n80\t0.6\t74\t6\t0.3\t81\t5\n"
      })
  void aFileAsPeopleSaveItGivesTheSameNumbers(String text) throws IOException {
    save(SHARES);
    double man = calculator.number("pension?x=50&sex_x=m" + OWN);
    double woman = calculator.number("pension?x=50&sex_x=f" + OWN);
    save(text);
    assertThat(calculator.number("pension?x=50&sex_x=m" + OWN)).isEqualTo(man);
    assertThat(calculator.number("pension?x=50&sex_x=f" + OWN)).isEqualTo(woman);
  }

  @Test
  void anEditedFileIsSeenAtTheNextCall() throws IOException {
    save("age,married,spouse_age,spouse_sd\n20,0.8,17,3\n");
    double before = calculator.number("pension?x=50&sex_x=m" + OWN);
    save("age,married,spouse_age,spouse_sd\n20,0.4,17,3\n");
    assertThat(calculator.number("pension?x=50&sex_x=m" + OWN))
        .isCloseTo(before / 2, withinPercentage(1e-10));
  }

  @Test
  void theListSaysWhatItHolds() throws IOException {
    save(SHARES);
    assertThat(MaritalFile.coverage(DataFile.read(folder.resolve("own.csv"))))
        .isEqualTo("male: married shares from age 40; female: married shares from age 40");
    save("age,male,female\n0,0.1,0.1\n");
    assertThat(MaritalFile.recognises(DataFile.read(folder.resolve("own.csv")))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age,married,spouse_age,spouse_sd/40,85,37,4           | is not a share from 0 to 1",
        "age,married,spouse_age,spouse_sd/40,0.8,-3,4          | is not the spouse's mean age",
        "age,married,spouse_age,spouse_sd/40,0.8,37,           | An empty cell is not a standard",
        "age,married,spouse_age,spouse_sd/40.5,0.8,37,4        | is not a whole age",
        "age,married,spouse_age,spouse_sd/40,.8,37,4/40,.7,42,4| Age 40 comes twice",
        "age,married,spouse_age,spouse_sd/40,.8,37,0/60,.7,55,0| Give at least 0.5",
        "age,married,spouse_age,spuose_sd/40,0.8,37,4          | no column spouse_sd",
        "age,marriage,spouse_age,spouse_sd/20,0.1,20,4         | no column divorce",
        "age,married,marriage,spouse_age,sd/20,0.5,0.1,20,4    | both married shares and rates",
        "age,married,spouse_age,sd,spouse_sd/40,0.8,37,4,4     | mean the same",
        "sex,age,married,spouse_age,sd/1,40,0.8,37,4           | neither male nor female",
        "sex,age,married,spouse_age,sd/f,40,0.8,37,4           | no figures for male members",
        "age,married,spouse_age,spouse_sd                      | no rows of data",
        "age,male,female/0,0.1,0.1                             | not a marital basis"
      })
  void aFaultyFileIsRefusedWithTheCause(String lines, String cause) throws IOException {
    save(lines.replace('/', '\n'));
    assertThatThrownBy(() -> calculator.number("pension?x=50&sex_x=m" + OWN))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining(folder.toString());
  }
}
