package jointure.fit;

import java.util.Locale;
import jointure.Refusal;
import jointure.interest.Interest;

/**
 * What a quoted yield means.
 *
 * @param par whether it is the coupon at which a bond sells at par, and not a zero yield
 * @param compounding of a zero yield; for a par yield, how often the coupon is paid
 */
public record Quoting(boolean par, Compounding compounding) {
  /** Continuously compounded zero yields. */
  public static final Quoting ZERO = new Quoting(false, Compounding.CONTINUOUS);

  /** Par yields with two coupons a year, as the US Treasury quotes them. */
  public static final Quoting PAR = new Quoting(true, Compounding.SEMIANNUAL);

  /** How often interest is added. */
  public enum Compounding {
    CONTINUOUS,
    ANNUAL,
    SEMIANNUAL;

    /** The name in a call. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Quoting {
    if (par && compounding == Compounding.CONTINUOUS) {
      throw Refusal.of(
          "compounding", "continuous", "the coupons of a par yield are annual or semiannual");
    }
  }

  /** The yield that a curve gives at a maturity, quoted in this way. */
  public double quote(Interest curve, double maturity) {
    if (par && maturity > 0) {
      double[] dates = couponDates(maturity);
      double annuity = 0;
      for (int i = 0; i < dates.length; i++) {
        annuity += Math.min(period(), dates[i]) * curve.discount(dates[i]);
      }
      return -Math.expm1(-maturity * curve.spot(maturity)) / annuity;
    }
    double spot = curve.spot(maturity);
    return par || compounding == Compounding.CONTINUOUS
        ? spot
        : Math.expm1(spot * period()) / period();
  }

  /** Reads "par yields with semiannual coupons". */
  public String describe() {
    return par
        ? "par yields with " + compounding.label() + " coupons"
        : "zero yields with " + compounding.label() + " compounding";
  }

  /** The continuously compounded rate that equals a rate with this compounding. */
  double continuous(double rate) {
    return compounding == Compounding.CONTINUOUS ? rate : Math.log1p(rate * period()) / period();
  }

  /** The years between coupons. */
  double period() {
    return compounding == Compounding.SEMIANNUAL ? 0.5 : 1;
  }

  /**
   * Counted back from maturity. The earliest coupon covers only the time from today, so a bill's
   * par yield is its simple yield.
   */
  double[] couponDates(double maturity) {
    double[] dates = new double[(int) Math.max(1, Math.ceil(maturity / period() - 1e-9))];
    for (int i = 0; i < dates.length; i++) {
      dates[i] = maturity - i * period();
    }
    return dates;
  }
}
