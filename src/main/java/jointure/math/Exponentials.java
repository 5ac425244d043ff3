package jointure.math;

/** Expressions in exp and log that overflow or cancel when they are written out. */
public final class Exponentials {
  private static final double LN_2 = Math.log(2);

  private Exponentials() {}

  /** ln(1 + e^z). */
  public static double log1pExp(double z) {
    return z > 0 ? z + Math.log1p(Math.exp(-z)) : Math.log1p(Math.exp(z));
  }

  /** ln(1 - e^-z), for z at least 0. */
  public static double log1mExp(double z) {
    return z < LN_2 ? Math.log(-Math.expm1(-z)) : Math.log1p(-Math.exp(-z));
  }

  /** 1 - e^-z. */
  public static double oneMinusExp(double z) {
    return -Math.expm1(-z);
  }

  /** (1 - e^-z)/z, the mean of e^-t over (0, z), which is 1 at z = 0. */
  public static double meanDecay(double z) {
    return z == 0 ? 1 : -Math.expm1(-z) / z;
  }
}
