package jointure.mortality;

import jointure.Refusal;

/**
 * The force of mortality A + B c^age. B and c are kept as logarithms, since B underflows in a steep
 * Gompertz law.
 *
 * @param constant A, the part of the force that does not depend on age; at least 0
 * @param logLevel ln B
 * @param growth ln c, the yearly rise of the logarithm of the other part
 */
public record MakehamLaw(double constant, double logLevel, double growth) implements DeathRates {
  /** Nobody reaches this age under a law. */
  public static final int LIMIT_AGE = 130;

  /** The Standard Ultimate Life Table of Dickson, Hardy and Waters. */
  public static final MakehamLaw SULT = makeham(0.00022, 0.0000027, 1.124);

  /** The Danish G82 laws: 0.0005 + 10^(k + 0.038 age - 10), with k = 5.88 and 5.728. */
  public static final BySex<DeathRates> G82 = new BySex<>(g82(5.88), g82(5.728));

  public MakehamLaw {
    if (!(constant >= 0 && constant <= 100 && logLevel <= 5 && growth >= 0 && growth <= 5)) {
      throw new Refusal("table", "A law needs A in [0, 100], B in [0, 100] and c in [1, 100].");
    }
  }

  /** The force a + b c^age. */
  public static MakehamLaw makeham(double a, double b, double c) {
    return new MakehamLaw(a, Math.log(b), Math.log(c));
  }

  /** The force exp((age - mode)/spread)/spread, both in years. */
  public static MakehamLaw gompertz(double mode, double spread) {
    if (!(mode > 0 && mode <= 1000 && spread >= 0.2 && spread <= 1000)) {
      throw new Refusal("table", "A Gompertz law needs m in (0, 1000] and s in [0.2, 1000].");
    }
    return new MakehamLaw(0, -mode / spread - Math.log(spread), 1 / spread);
  }

  private static MakehamLaw g82(double k) {
    return new MakehamLaw(0.0005, (k - 10) * Math.log(10), 0.038 * Math.log(10));
  }

  /** The force at any age, also below 0 and past the limit age. */
  public double force(double age) {
    return constant + Math.exp(logLevel + growth * age);
  }
}
