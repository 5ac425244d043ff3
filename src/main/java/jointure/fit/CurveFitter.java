package jointure.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import jointure.Refusal;
import jointure.interest.ParametricCurve;
import jointure.mortality.MakehamLaw;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/** Fits Nelson-Siegel, Bliss and Svensson curves to yields by least squares. */
public final class CurveFitter {
  /** How far a curve's limit may lie from the nearest quoted yield without a warning. */
  private static final double PLAUSIBLE_GAP = 0.03;

  private static final double NEAR = 1e-5;

  private final CurveModel model;
  private final Yields yields;
  private final BetaSolver solver;
  private final double[] values;

  private CurveFitter(CurveModel model, Yields yields, Progress progress) {
    this.model = model;
    this.yields = yields;
    solver = new BetaSolver(model, yields);
    values = new DecaySearch(model, solver).run(progress);
  }

  /** The models ranked by their root mean squared error. */
  public static Ranking<ParametricCurve> fit(
      Yields yields, List<CurveModel> models, Progress progress) {
    Progress each = share -> progress.advance(share / models.size());
    return Ranking.of(models, CurveModel::label, model -> fit(yields, model, each), Statistic.RMSE);
  }

  /** One model. It needs as many different maturities as it has parameters. */
  public static Fit<ParametricCurve> fit(Yields yields, CurveModel model) {
    return fit(yields, model, Progress.NONE);
  }

  private static Fit<ParametricCurve> fit(Yields yields, CurveModel model, Progress progress) {
    long points = Arrays.stream(yields.maturities()).distinct().count();
    if (points < model.parameters().size()) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "Too few points for %s: it has %d parameters, and there are yields at %d %s.",
              model.label(),
              model.parameters().size(),
              points,
              points == 1 ? "maturity" : "maturities"));
    }
    double[] rates = yields.rates();
    if (Arrays.stream(rates).allMatch(rate -> rate == rates[0])) {
      throw new Refusal(
          "The yields are constant, so there is no shape to fit: price with interest=force("
              + Refusal.show(yields.quoting().continuous(rates[0]))
              + ").");
    }
    return new CurveFitter(model, yields, progress).result(points);
  }

  /** Whether b0 lies within three points of the last yield, and is not negative unless that is. */
  public static boolean hasPlausibleLongRate(ParametricCurve curve, Yields yields) {
    double last = yields.points().get(yields.points().size() - 1).rate();
    return Math.abs(curve.b0() - last) <= PLAUSIBLE_GAP && (curve.b0() >= 0 || last <= 0);
  }

  private Fit<ParametricCurve> result(long points) {
    ParametricCurve curve = model.curve(values);
    double[] errors = solver.errors(curve);
    double squares = Arrays.stream(errors).map(error -> error * error).sum();
    List<Estimate> estimates = estimates(squares);
    List<String> warnings = warnings(curve, estimates);
    if (points == values.length) {
      warnings.add("It has as many parameters as maturities, so a small error proves nothing.");
    }
    return new Fit<>(
        model.label(),
        curve,
        estimates,
        Map.of(
            Statistic.RMSE,
            Math.sqrt(squares / errors.length),
            Statistic.MAX_ERROR,
            Arrays.stream(errors).map(Math::abs).max().orElseThrow()),
        warnings,
        objection(curve));
  }

  /** Huge humps that cancel at every maturity may not cancel between them. */
  private static Optional<String> objection(ParametricCurve curve) {
    return IntStream.rangeClosed(0, 20 * MakehamLaw.LIMIT_AGE)
        .mapToDouble(step -> step / 20.0)
        .filter(t -> !(Math.abs(curve.spot(t)) < 0.999))
        .mapToObj(t -> "Its spot rate at " + Refusal.show(t) + " years is not in (-100%, 100%).")
        .findFirst();
  }

  private boolean onBound(int index) {
    if (index < model.betas()) {
      return index < 2 && Math.abs(index == 0 ? values[0] : values[0] + values[1]) > 0.99;
    }
    double ratio = values[values.length - 1] / values[model.betas()];
    return values[index] < DecaySearch.SHORTEST * (1 + NEAR)
        || values[index] > DecaySearch.LONGEST * (1 - NEAR)
        || (model == CurveModel.SVENSSON
            && Math.max(ratio, 1 / ratio) < DecaySearch.LEAST_RATIO * (1 + NEAR));
  }

  /** The errors of the regression linearised at the fit, with any parameter on a bound held. */
  private List<Estimate> estimates(double squares) {
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      estimates.add(Estimate.plain(model.parameters().get(i), values[i], onBound(i)));
    }
    int[] free = IntStream.range(0, values.length).filter(i -> !onBound(i)).toArray();
    double[][] slopes = Arrays.stream(free).mapToObj(this::slopes).toArray(double[][]::new);
    DecompositionSolver linear =
        new QRDecomposition(new Array2DRowRealMatrix(slopes, false).transpose(), 1e-10).getSolver();
    int freedom = yields.points().size() - values.length;
    if (freedom > 0 && linear.isNonSingular()) {
      double[][] weights = linear.getInverse().getData();
      double multiple = new TDistribution(freedom).inverseCumulativeProbability(0.975);
      for (int k = 0; k < free.length; k++) {
        double variance = Arrays.stream(weights[k]).map(w -> w * w).sum() * squares / freedom;
        estimates.set(free[k], estimate(free[k], Math.sqrt(variance), multiple));
      }
    }
    return estimates;
  }

  private Estimate estimate(int index, double error, double multiple) {
    String name = model.parameters().get(index);
    double value = values[index];
    return index < model.betas()
        ? Estimate.symmetric(name, value, error, multiple)
        : Estimate.within(
            name,
            value,
            error,
            Math.max(DecaySearch.SHORTEST, value - multiple * error),
            Math.min(DecaySearch.LONGEST, value + multiple * error));
  }

  private double[] slopes(int index) {
    double step = index < model.betas() ? 1e-5 : 1e-4 * values[index];
    double[] moved = values.clone();
    moved[index] = values[index] + step;
    double[] above = solver.errors(model.curve(moved));
    moved[index] = values[index] - step;
    double[] below = solver.errors(model.curve(moved));
    return IntStream.range(0, above.length)
        .mapToDouble(i -> (above[i] - below[i]) / (2 * step))
        .toArray();
  }

  private List<String> warnings(ParametricCurve curve, List<Estimate> estimates) {
    List<String> warnings = new ArrayList<>();
    double[] rates = yields.rates();
    DoubleSummaryStatistics quoted = Arrays.stream(rates).summaryStatistics();
    double last = rates[rates.length - 1];
    if (!hasPlausibleLongRate(curve, yields)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The long rate b0 = %.2f%% is implausible beside the last yield, %.2f%% at %s years,"
                  + " and annuities run on: the curve gives %.2f%% at %s years.",
              100 * curve.b0(),
              100 * last,
              Refusal.show(yields.longest()),
              100 * curve.spot(yields.longest() + 30),
              Refusal.show(yields.longest() + 30)));
    }
    double start = curve.spot(0);
    if (start < quoted.getMin() - PLAUSIBLE_GAP || start > quoted.getMax() + PLAUSIBLE_GAP) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The short rate b0 + b1 = %.2f%% is far from every yield: add a shorter maturity.",
              100 * start));
    }
    List<String> held = estimates.stream().filter(Estimate::onBound).map(Estimate::name).toList();
    if (!held.isEmpty()) {
      warnings.add(
          String.join(" and ", held)
              + " stopped on a bound of the search, so the yields do not settle the shape.");
    }
    return warnings;
  }
}
