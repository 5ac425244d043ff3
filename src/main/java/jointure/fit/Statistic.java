package jointure.fit;

import java.util.Locale;

/** The figures by which fits are judged. */
public enum Statistic {
  /** Kendall's tau of the fitted copula. */
  TAU,
  /** The log-likelihood. */
  LOGLIK,
  /** Akaike's criterion, twice the number of parameters less twice the log-likelihood. */
  AIC,
  /** The mean squared distance between the empirical joint distribution and the copula. */
  DISTANCE,
  /** The share of samples from the fitted copula that lie at least as far from their own fit. */
  GOF_P_VALUE,
  /** Twice the gain in log-likelihood over independence. */
  LIKELIHOOD_RATIO,
  /** The chance of so large a likelihood ratio if the lives were independent. */
  LR_P_VALUE,
  /** The root mean squared error of the yields, as a fraction. */
  RMSE,
  /** The largest error of a yield, as a fraction. */
  MAX_ERROR;

  /** The name in printed and JSON output. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
