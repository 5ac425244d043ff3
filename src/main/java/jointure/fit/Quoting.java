package jointure.fit;

import jointure.Refusal;
import jointure.interest.Interest;

/**
 * What a quoted yield means.
 *
 * @param par whether it is the coupon at which a bond sells at par, and not a zero yield
 * @param timesAYear how often interest is added or a coupon is paid: 1 to 12, or for a zero yield
 *     0, which means continuously
 */
public record Quoting(boolean par, int timesAYear) {
  /** Continuously compounded zero yields. */
  public static final Quoting ZERO = new Quoting(false, 0);

  /** Par yields with two coupons a year, as the US Treasury quotes them. */
  public static final Quoting PAR = new Quoting(true, 2);

  public Quoting {
    Refusal.unless(
        timesAYear >= 0 && timesAYear <= 12,
        "compounding",
        timesAYear,
        "it is 0 to 12 times a year");
    if (par && timesAYear == 0) {
      throw Refusal.of(
          "compounding",
          "continuous",
          "the coupons of a par yield are paid on dates, so say annual or semiannual");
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
    return par || timesAYear == 0 ? spot : Math.expm1(spot * period()) / period();
  }

  /** The continuously compounded rate that equals a rate with this compounding. */
  double continuous(double rate) {
    return timesAYear == 0 ? rate : Math.log1p(rate * period()) / period();
  }

  /** The years between coupons. */
  double period() {
    return 1.0 / timesAYear;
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
