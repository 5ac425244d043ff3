package jointure.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import jointure.Refusal;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/** Fits first-order autoregressions to yearly returns by least squares. */
public final class ReturnsFitter {
  /** The fewest returns that give an estimate. */
  public static final int FEWEST = 5;

  private static final int FEW = 20;

  /** A spread of returns below this is rounding. */
  private static final double NO_SPREAD = 1e-12;

  private ReturnsFitter() {}

  /**
   * The models ranked by AIC. Both likelihoods are of the returns themselves, given the first, so
   * they can be compared.
   *
   * @param returns one a year, oldest first, as fractions above -1. NaN marks a missing year, and
   *     the years on either side of it are not paired
   */
  public static Ranking<Autoregression> fit(double[] returns, List<ReturnModel> models) {
    double[] known = Arrays.stream(returns).filter(rate -> !Double.isNaN(rate)).toArray();
    for (double rate : known) {
      Refusal.unless(rate > -1 && rate < 1e3, "return", rate, "a yearly return is above -100%");
    }
    int[] starts =
        IntStream.range(0, returns.length - 1)
            .filter(k -> !Double.isNaN(returns[k] + returns[k + 1]))
            .toArray();
    if (starts.length < FEWEST - 1) {
      throw new Refusal(
          ("Too few returns for an estimate: " + known.length + ", and " + FEWEST)
              + " in consecutive years are needed.");
    }
    double[] before = Arrays.stream(starts).mapToDouble(k -> returns[k]).toArray();
    double[] after = Arrays.stream(starts).mapToDouble(k -> returns[k + 1]).toArray();
    if (Math.sqrt(StatUtils.variance(before)) < NO_SPREAD) {
      throw new Refusal(
          "The returns are constant, so there is nothing to fit: price with interest="
              + Refusal.show(before[0])
              + ".");
    }
    return Ranking.of(
        models,
        ReturnModel::label,
        model ->
            fit(
                model,
                Arrays.stream(before).map(model::fromReturn).toArray(),
                Arrays.stream(after).map(model::fromReturn).toArray(),
                model.fromReturn(known[known.length - 1])),
        Statistic.AIC);
  }

  private static Fit<Autoregression> fit(
      ReturnModel model, double[] before, double[] after, double last) {
    int pairs = before.length;
    SimpleRegression line = new SimpleRegression();
    for (int k = 0; k < pairs; k++) {
      line.addData(before[k], after[k]);
    }
    double phi = line.getSlope();
    double squares = 0;
    for (int k = 0; k < pairs; k++) {
      squares += Math.pow(after[k] - line.predict(before[k]), 2);
    }
    double sigma = Math.sqrt(squares / (pairs - 2));
    if (sigma < NO_SPREAD) {
      throw new Refusal("Each return fixes the next exactly, so there is no randomness to fit.");
    }
    if (Math.abs(phi) >= 1) {
      throw new Refusal(
          ("The returns have no mean to revert to under " + model.label())
              + (": phi is " + Refusal.show(phi) + ", so check that they are not prices."));
    }
    Autoregression fitted = new Autoregression(model, line.getIntercept() / (1 - phi), phi, sigma);
    double loglik = -pairs / 2.0 * (Math.log(2 * Math.PI * squares / pairs) + 1);
    loglik -= model == ReturnModel.AR1_LOG ? StatUtils.sum(after) : 0;
    List<String> warnings = new ArrayList<>();
    if (pairs < FEW) {
      warnings.add("With only " + pairs + " pairs of years, the intervals are too narrow.");
    }
    List<Estimate> estimates = estimates(fitted, before, line.getXSumSquares(), last);
    if (estimates.get(0).interval().isEmpty()) {
      warnings.add("phi may well be 1, so the returns do not settle the long-run mean mu.");
    }
    return new Fit<>(
        model.label(),
        fitted,
        estimates,
        Map.of(Statistic.LOGLIK, loglik, Statistic.AIC, 6 - 2 * loglik),
        warnings,
        objection(fitted, last));
  }

  private static List<Estimate> estimates(
      Autoregression fitted, double[] before, double spread, double last) {
    int pairs = before.length;
    int freedom = pairs - 2;
    double sigma = fitted.sigma();
    double multiple = new TDistribution(freedom).inverseCumulativeProbability(0.975);
    ChiSquaredDistribution squares = new ChiSquaredDistribution(freedom);
    return List.of(
        mean(fitted, StatUtils.mean(before), pairs, spread, multiple),
        Estimate.symmetric("phi", fitted.phi(), sigma / Math.sqrt(spread), multiple),
        Estimate.within(
            "sigma",
            sigma,
            sigma / Math.sqrt(2.0 * freedom),
            sigma * Math.sqrt(freedom / squares.inverseCumulativeProbability(0.975)),
            sigma * Math.sqrt(freedom / squares.inverseCumulativeProbability(0.025))),
        Estimate.plain(fitted.form() == ReturnModel.AR1 ? "i0" : "d0", last, false));
  }

  /**
   * mu is a ratio of two estimates, so its interval is Fieller's. It has none if phi's own reaches
   * 1.
   *
   * @param centre the mean of the returns that were regressed on
   * @param spread their sum of squares about it
   */
  private static Estimate mean(
      Autoregression fitted, double centre, int pairs, double spread, double multiple) {
    double scale = fitted.sigma() / (1 - fitted.phi());
    double offCentre = fitted.mu() - centre;
    double leverage = offCentre * offCentre / spread;
    double firmness = 1 - Math.pow(multiple * scale, 2) / spread;
    if (firmness <= 0) {
      return Estimate.plain("mu", fitted.mu(), false);
    }
    double reach = multiple * scale * Math.sqrt(firmness / pairs + leverage);
    return Estimate.within(
        "mu",
        fitted.mu(),
        scale * Math.sqrt(1.0 / pairs + leverage),
        centre + (offCentre - reach) / firmness,
        centre + (offCentre + reach) / firmness);
  }

  private static Optional<String> objection(Autoregression fitted, double last) {
    try {
      fitted.form().interest(fitted.mu(), fitted.phi(), fitted.sigma(), last);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal.getMessage());
    }
  }
}
