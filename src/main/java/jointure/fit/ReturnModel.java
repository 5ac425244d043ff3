package jointure.fit;

import java.util.Locale;
import jointure.interest.Ar1;
import jointure.interest.Ar1Log;
import jointure.interest.Interest;

/** The models of yearly returns that can be fitted. */
public enum ReturnModel {
  /** Each return is regressed on the one before it. */
  AR1,
  /** The same for ln(1 + return). */
  AR1_LOG;

  /** The name in a call. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double fromReturn(double rate) {
    return this == AR1 ? rate : Math.log1p(rate);
  }

  double toReturn(double value) {
    return this == AR1 ? value : Math.expm1(value);
  }

  Interest interest(double mu, double phi, double sigma, double last) {
    return this == AR1 ? new Ar1(mu, phi, sigma, last) : new Ar1Log(mu, phi, sigma, last);
  }
}
