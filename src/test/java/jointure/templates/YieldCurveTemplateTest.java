package jointure.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jointure.Calls;
import jointure.cli.Cli;
import jointure.interest.ParametricCurve;
import jointure.server.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldCurveTemplateTest {
  @TempDir private Path folder;

  private Figures fill(int exit, String maturities, String yields, String unit) throws IOException {
    Path out = folder.resolve("filled.xlsx");
    Cli cli =
        Cli.run(
            "fill",
            "yield-curve",
            "-o",
            out,
            "--data",
            folder,
            "--set",
            "maturities=" + maturities,
            "--set",
            "yields=" + yields,
            "--set",
            "unit=" + unit);
    assertThat(cli.exit()).as(cli.err()).isEqualTo(exit);
    return Figures.read(out);
  }

  /** The values, and then blanks that clear the rest of the template's own. */
  private static List<Number> overSample(Number... values) {
    return Arrays.asList(Arrays.copyOf(values, 12));
  }

  @Test
  void aFullSheetFitsInOneRequestAndItsTextPrices() throws IOException {
    ParametricCurve truth = ParametricCurve.svensson(-0.002, -0.004, -0.01, -0.02, 1.2, 7);
    List<Double> maturities = IntStream.rangeClosed(1, 80).mapToObj(i -> i * 7 / 11.0).toList();
    Figures filled =
        fill(
            0,
            maturities.stream().map(String::valueOf).collect(Collectors.joining(";")),
            maturities.stream().map(t -> "" + truth.spot(t)).collect(Collectors.joining(";")),
            "fraction");
    assertThat(filled.text("out_interest")).isEqualTo(filled.text("out_svensson"));
    assertThat(Calls.number("spot?t=20&interest=" + filled.text("out_interest")))
        .isCloseTo(truth.spot(20), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "1;2;5;10, 1.5;2;2.5;3, fraction, 'Yields, row 7: a yield is a number below 100%'",
    "1;2;5;10, 0.01;0.02;0.025;0.03, percent, These yields look like fractions",
    "1;2;5;10;20, 0.01;0.02;0.025;0.03, fraction, 'Yields, row 11: a maturity'",
    "1;2;5, 0.01;0.02;0.025, fraction, A curve needs at least four yields."
  })
  void aSlipBlanksTheFiguresAndSaysWhere(
      String maturities, String yields, String unit, String message) throws IOException {
    Figures filled = fill(1, maturities, yields, unit);
    assertThat(filled.problem()).startsWith(message);
    assertThat(filled.text("out_interest")).isEmpty();
  }

  @Test
  void libreOfficeWithDecimalCommasGivesTextThatPrices() throws IOException {
    try (Service service = Service.start(Calls.CALCULATOR, Service.Options.local(0))) {
      Figures live =
          LibreOffice.in("de-DE")
              .recalculate(
                  Figures.pointedAt("yield-curve", service.url(), folder),
                  Map.of(
                      "in_maturities", overSample(25, 0.5, 2, 5, 10),
                      "in_yields", overSample(3.32, 0.39, 0.61, 1.66, 2.58),
                      "in_unit", "percent"));
      assertThat(live.problem()).isEmpty();
      assertThat(live.errors()).isEmpty();
      assertThat(live.text("Curves!J12")).isEqualTo("It needs 6 yields.");
      String same =
          "fit-curve?model=nelson-siegel&maturities=0.5;2;5;10;25&yields=.39%;.61%;1.66%;2.58%;3.32%";
      assertThat((Double) live.block("out_rmse").get(0).get(0))
          .isCloseTo(Calls.column(same, "rmse")[0], within(1e-12));
      assertThat(Calls.number("spot?t=10&interest=" + live.text("out_interest")))
          .isCloseTo(0.0258, within(3e-4));
    }
  }
}
