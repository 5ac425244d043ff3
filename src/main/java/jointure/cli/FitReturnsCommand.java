package jointure.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jointure.Refusal;
import jointure.data.FitInput;
import jointure.data.FitSource;
import jointure.data.FitUnit;
import jointure.data.ReturnsReader;
import jointure.data.ReturnsReader.Series;
import jointure.fit.Autoregression;
import jointure.fit.Fit;
import jointure.fit.InterestPlots;
import jointure.fit.Progress;
import jointure.fit.Ranking;
import jointure.fit.ReturnModel;
import jointure.fit.ReturnsFitter;
import jointure.functions.ValueType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code fit returns}. */
@Command(
    name = "returns",
    sortOptions = false,
    description = "Fits ar1 and ar1-log to the yearly returns of an asset or a portfolio.")
final class FitReturnsCommand extends FitRun<Series, Autoregression> {
  /** A comma parts two weights, unless it is a decimal mark or stands in a heading. */
  private static final Pattern BETWEEN_WEIGHTS =
      Pattern.compile(";|(?<==[^,;=]{1,40}(,\\d{1,20}%?)?),(?!\\d+ ?%?(,|;|$))");

  @Option(
      names = "--weights",
      paramLabel = "COLUMN=W,...",
      description = "The portfolio, rebalanced each year. The weights sum to 1.")
  private List<String> weights = new ArrayList<>();

  @Option(names = "--year", paramLabel = COLUMN, description = "The years, or dates in them.")
  @Nullable String years;

  @Option(
      names = "--unit",
      paramLabel = "percent|fraction",
      description = "Of returns with no percent sign; by default as the file shows.")
  private @Nullable FitUnit unit;

  @Override
  FitInput<Series> read(FitSource source) {
    Map<String, Double> parsed = new LinkedHashMap<>();
    for (String item : weights.stream().flatMap(BETWEEN_WEIGHTS::splitAsStream).toList()) {
      int equals = item.lastIndexOf('=');
      if (equals < 1) {
        throw Refusal.of("weights", item, "write COLUMN=W, as in shares=0.6,bonds=0.4");
      }
      double weight = ValueType.NUMBER.reader().read("weights", item.substring(equals + 1).strip());
      if (parsed.put(item.substring(0, equals).strip(), weight) != null) {
        throw Refusal.of("weights", item, "that column already has a weight");
      }
    }
    return ReturnsReader.read(source, parsed, Optional.ofNullable(unit));
  }

  @Override
  Ranking<Autoregression> fit(Series input, Progress progress) {
    List<ReturnModel> all = List.of(ReturnModel.values());
    return ReturnsFitter.fit(input.toArray(), chosen(all, all, ReturnModel::label));
  }

  @Override
  List<String> method(Series input) {
    return List.of("Fitted by least squares: each return is regressed on the one before it.");
  }

  @Override
  Map<String, String> parameters(Series input, Fit<Autoregression> fit) {
    return Map.of("interest", fit.formula());
  }

  @Override
  void illustrate(FitReport filled, Series input, Ranking<Autoregression> ranking) {
    filled.charts(InterestPlots.ofReturns(input.firstYear(), input.toArray(), ranking));
  }
}
