package jointure.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jointure.interest.ParametricCurve;

/** Fitted curves and models of returns, beside their data. */
public final class InterestPlots {
  /** How far a curve is drawn to show where it leads an annuity, in years. */
  public static final int HORIZON = 60;

  private static final int STEPS = 120;

  private InterestPlots() {}

  /** Maturities up to the last, closer together at the short end, where curves bend most. */
  public static double[] maturities(double last) {
    return IntStream.rangeClosed(1, STEPS)
        .mapToDouble(i -> last * i * i / (STEPS * STEPS))
        .toArray();
  }

  /** The yields with each curve's, quoted alike; then each curve's spot rates to the horizon. */
  public static List<Plot> ofCurves(Yields yields, Ranking<ParametricCurve> ranking) {
    Map<String, DoubleUnaryOperator> quoted = new LinkedHashMap<>();
    Map<String, DoubleUnaryOperator> spots = new LinkedHashMap<>();
    for (Fit<ParametricCurve> fit : ranking.fits()) {
      quoted.put(fit.name(), t -> yields.quoting().quote(fit.model(), t));
      spots.put(fit.name(), fit.model()::spot);
    }
    List<List<Double>> points =
        yields.points().stream().map(point -> List.of(point.maturity(), point.rate())).toList();
    return List.of(
        Plot.of(points, maturities(yields.longest()), quoted),
        Plot.of(List.of(), maturities(Math.max(HORIZON, yields.longest())), spots));
  }

  /**
   * The returns by year, in the band that the best model gave a year before; then each return
   * against the one before it, with each model's median.
   */
  public static List<Plot> ofReturns(
      int firstYear, double[] returns, Ranking<Autoregression> ranking) {
    int[] known =
        IntStream.range(0, returns.length).filter(k -> !Double.isNaN(returns[k])).toArray();
    int[] paired =
        Arrays.stream(known).filter(k -> k > 0 && !Double.isNaN(returns[k - 1])).toArray();
    Autoregression best = ranking.best().model();
    DoubleUnaryOperator before = year -> returns[(int) year - firstYear - 1];
    Map<String, DoubleUnaryOperator> band = new LinkedHashMap<>();
    band.put(ranking.best().name() + ": median", year -> best.median(before.applyAsDouble(year)));
    band.put("97.5%", year -> best.quantile(before.applyAsDouble(year), Estimate.Z_95));
    band.put("2.5%", year -> best.quantile(before.applyAsDouble(year), -Estimate.Z_95));
    Map<String, DoubleUnaryOperator> medians = new LinkedHashMap<>();
    ranking.fits().forEach(fit -> medians.put(fit.name(), fit.model()::median));
    DoubleSummaryStatistics range =
        Arrays.stream(known).mapToDouble(k -> returns[k]).summaryStatistics();
    return List.of(
        Plot.of(
            Arrays.stream(known)
                .mapToObj(k -> List.of((double) firstYear + k, returns[k]))
                .toList(),
            Arrays.stream(paired).mapToDouble(k -> firstYear + k).toArray(),
            band),
        Plot.of(
            Arrays.stream(paired).mapToObj(k -> List.of(returns[k - 1], returns[k])).toList(),
            Plot.places(range.getMin(), range.getMax(), 20),
            medians));
  }

  /** For each quote: its maturity, its yield, and each fit's error there in basis points. */
  public static List<List<Double>> errors(Yields yields, Ranking<ParametricCurve> ranking) {
    List<List<Double>> rows = new ArrayList<>();
    for (Yields.Point point : yields.points()) {
      List<Double> row = new ArrayList<>(List.of(point.maturity(), point.rate()));
      for (Fit<ParametricCurve> fit : ranking.fits()) {
        row.add(1e4 * (yields.quoting().quote(fit.model(), point.maturity()) - point.rate()));
      }
      rows.add(row);
    }
    return rows;
  }
}
