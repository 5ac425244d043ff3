package jointure.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jointure.data.Compounding;
import jointure.data.FitInput;
import jointure.data.FitSource;
import jointure.data.FitUnit;
import jointure.data.YieldsReader;
import jointure.fit.CurveFitter;
import jointure.fit.CurveModel;
import jointure.fit.Fit;
import jointure.fit.InterestPlots;
import jointure.fit.Progress;
import jointure.fit.Ranking;
import jointure.fit.Yields;
import jointure.interest.ParametricCurve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code fit curve}. */
@Command(
    name = "curve",
    sortOptions = false,
    description = "Fits Nelson-Siegel, Bliss and Svensson curves to the yields of one day.")
final class FitCurveCommand extends FitRun<Yields, ParametricCurve> {
  @Option(names = "--maturity", paramLabel = COLUMN, description = "The maturities.")
  @Nullable String maturities;

  @Option(names = "--yield", paramLabel = COLUMN, description = "The yields.")
  @Nullable String yields;

  @Option(names = "--date-column", paramLabel = COLUMN, description = "The dates.")
  @Nullable String dates;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The day to fit (default the latest).")
  private @Nullable String date;

  @Option(names = "--par", description = "They are par yields, not zero yields.")
  private boolean par;

  @Option(
      names = "--compounding",
      paramLabel = "HOW",
      description =
          "annual, semiannual, quarterly, monthly or continuous; by default as the file says, or else"
              + " continuous. With --par, how often coupons are paid (default semiannual).")
  private @Nullable Compounding compounding;

  @Option(
      names = "--unit",
      paramLabel = "percent|fraction",
      description = "Of yields with no percent sign; by default as the file shows.")
  private @Nullable FitUnit unit;

  @Override
  FitInput<Yields> read(FitSource source) {
    return YieldsReader.read(
        source,
        new YieldsReader.Request(
            par,
            Optional.ofNullable(compounding),
            Optional.ofNullable(unit),
            Optional.ofNullable(date)));
  }

  @Override
  Ranking<ParametricCurve> fit(Yields input, Progress progress) {
    List<CurveModel> all = List.of(CurveModel.values());
    return CurveFitter.fit(input, chosen(all, all, CurveModel::label), progress);
  }

  @Override
  List<String> method(Yields input) {
    return List.of(
        "Fitted by least squares on the "
            + (par ? "par yields." : "continuously compounded yields."));
  }

  @Override
  Map<String, String> parameters(Yields input, Fit<ParametricCurve> fit) {
    return Map.of("interest", fit.formula());
  }

  @Override
  void illustrate(FitReport filled, Yields input, Ranking<ParametricCurve> ranking) {
    filled.charts(InterestPlots.ofCurves(input, ranking));

    filled.table("errors_names", List.of(ranking.fits().stream().map(Fit::name).toList()));
    filled.table("errors", InterestPlots.errors(input, ranking));
  }
}
