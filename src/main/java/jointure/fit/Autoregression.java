package jointure.fit;

/** A fitted model of returns; mu, phi and sigma are on the model's own scale. */
public record Autoregression(ReturnModel form, double mu, double phi, double sigma) {

  /** The median of the return that follows this one. */
  public double median(double previous) {
    return quantile(previous, 0);
  }

  /** The return that follows this one after a shock of so many standard deviations. */
  public double quantile(double previous, double deviations) {
    return form.toReturn(mu + phi * (form.fromReturn(previous) - mu) + deviations * sigma);
  }
}
