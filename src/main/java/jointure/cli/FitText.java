package jointure.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jointure.fit.Estimate;
import jointure.fit.Fit;
import jointure.fit.Ranking;
import jointure.fit.Statistic;

/** A fit laid out for a terminal, and the sentences that its report shares. */
final class FitText {
  private FitText() {}

  static String of(FitOutcome outcome) {
    Ranking<?> ranking = outcome.ranking();
    List<String> lines = new ArrayList<>(outcome.notes());
    lines.addAll(account(outcome));
    lines.addAll(List.of("", "Ranked by " + criterion(ranking) + ", best first:"));
    lines.add(PlainText.aligned(table(ranking)));
    lines.add("Best: " + ranking.best().name());
    if (!ranking.best().estimates().isEmpty()) {
      lines.add(PlainText.aligned(estimates(ranking.best())));
    }
    lines.addAll(remarks(ranking));
    if (ranking.best().objection().isEmpty()) {
      lines.add("To price with it: " + query(outcome.basis()));
    }
    return String.join(System.lineSeparator(), lines)
        .lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** A sentence on the rows that were not used, if there are any. */
  static List<String> account(FitOutcome outcome) {
    int refused = outcome.input().refused().size();
    int leftOut = outcome.input().leftOut().size();
    return refused + leftOut == 0
        ? List.of()
        : List.of("Not used: " + refused + " refused as wrong, and " + leftOut + " left out.");
  }

  static String criterion(Ranking<?> ranking) {
    Statistic criterion = ranking.criterion();
    return criterion == Statistic.DISTANCE ? criterion.key() : criterion.name();
  }

  static String query(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining("&"));
  }

  static List<String> cautions(Fit<?> fit) {
    return Stream.concat(
            fit.objection().map(reason -> "Pricing refuses it. " + reason).stream(),
            fit.warnings().stream())
        .toList();
  }

  /** Each caution once, after the models that it is about; then why any model was not fitted. */
  static List<String> remarks(Ranking<?> ranking) {
    Map<String, List<String>> about = new LinkedHashMap<>();
    for (Fit<?> fit : ranking.fits()) {
      cautions(fit).forEach(c -> about.computeIfAbsent(c, k -> new ArrayList<>()).add(fit.name()));
    }
    List<String> remarks = new ArrayList<>();
    about.forEach(
        (caution, names) -> {
          boolean all = names.size() > 1 && names.size() == ranking.fits().size();
          remarks.add("Warning (" + (all ? "all" : String.join(", ", names)) + "): " + caution);
        });
    ranking.failures().forEach(f -> remarks.add("Not fitted (" + f.name() + "): " + f.reason()));
    return remarks;
  }

  /** The statistics that any of the fits has, in their order. */
  private static List<Statistic> statistics(Ranking<?> ranking) {
    return Stream.of(Statistic.values())
        .filter(each -> ranking.fits().stream().anyMatch(fit -> fit.statistics().containsKey(each)))
        .toList();
  }

  private static List<List<String>> table(Ranking<?> ranking) {
    boolean copulas = statistics(ranking).contains(Statistic.TAU);
    List<String> heading =
        new ArrayList<>(copulas ? List.of("model", "alpha", "95% from", "to") : List.of("model"));
    statistics(ranking).forEach(statistic -> heading.add(statistic.key()));
    heading.add(copulas ? "" : "interest");
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    for (Fit<?> fit : ranking.fits()) {
      List<String> row = new ArrayList<>(List.of(fit.name()));
      if (copulas) {
        List<String> alpha = fit.estimate("alpha").map(FitText::cells).orElse(List.of());
        Stream.of(1, 3, 4).forEach(cell -> row.add(alpha.isEmpty() ? "" : alpha.get(cell)));
      }
      statistics(ranking).forEach(each -> row.add(figure(each, fit.statistic(each))));
      boolean held = fit.onBound();
      row.add(!copulas ? fit.formula() : held ? "on a bound" : "");
      rows.add(row);
    }
    return rows;
  }

  private static List<List<String>> estimates(Fit<?> fit) {
    List<String> heading = List.of("parameter", "estimate", "error", "95% from", "to");
    return Stream.concat(Stream.of(heading), fit.estimates().stream().map(FitText::cells)).toList();
  }

  private static List<String> cells(Estimate estimate) {
    return List.of(
        estimate.name(),
        format("%.6g", estimate.value()),
        format("%.3g", estimate.error().orElse(Double.NaN)),
        format("%.4g", estimate.low()),
        format("%.4g", estimate.high()),
        estimate.onBound() ? "on a bound" : "");
  }

  private static String figure(Statistic statistic, double value) {
    return switch (statistic) {
      case LOGLIK, AIC, LIKELIHOOD_RATIO -> format("%.3f", value);
      case TAU -> format("%.4f", value);
      case GOF_P_VALUE, LR_P_VALUE -> format("%.2g", value);
      case DISTANCE, RMSE, MAX_ERROR -> format("%.3e", value);
    };
  }

  private static String format(String pattern, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : "";
  }
}
