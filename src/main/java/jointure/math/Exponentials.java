package jointure.math;

/**
 * Expressions in exp and log that overflow or cancel when they are written out. Java 17 computes
 * its own log1p and expm1 in native calls; these are built on the intrinsic log and exp, and are
 * good to a few units in the last place.
 */
public final class Exponentials {
  private static final double LN_2 = Math.log(2);
  private static final double[] TAYLOR = taylorCoefficients();

  private Exponentials() {}

  /** ln(1 + z), by Kahan's correction for the rounding of 1 + z. */
  public static double log1p(double z) {
    double sum = 1 + z;
    if (sum == 1) {
      return z;
    }
    return Math.abs(z) < 1 ? Math.log(sum) * (z / (sum - 1)) : Math.log(sum);
  }

  /** e^z - 1. */
  public static double expm1(double z) {
    if (!(Math.abs(z) < 0.25)) {
      return Math.exp(z) - 1;
    }
    double square = z * z;
    double even = 0;
    double odd = 0;
    for (int k = TAYLOR.length - 2; k >= 0; k -= 2) {
      even = even * square + TAYLOR[k];
      odd = odd * square + TAYLOR[k + 1];
    }
    return z + square * (even + z * odd);
  }

  /** ln(1 + e^z). */
  public static double log1pExp(double z) {
    return z > 0 ? z + log1p(Math.exp(-z)) : log1p(Math.exp(z));
  }

  /** ln(1 - e^-z), for z at least 0. */
  public static double log1mExp(double z) {
    return z < LN_2 ? Math.log(-expm1(-z)) : log1p(-Math.exp(-z));
  }

  /** 1 - e^-z. */
  public static double oneMinusExp(double z) {
    return -expm1(-z);
  }

  /** (1 - e^-z)/z, the mean of e^-t over (0, z), which is 1 at z = 0. */
  public static double meanDecay(double z) {
    return z == 0 ? 1 : -expm1(-z) / z;
  }

  /** 1/2!, 1/3!, and so on to 1/13!. */
  private static double[] taylorCoefficients() {
    double[] coefficients = new double[12];
    double factorial = 1;
    for (int k = 0; k < coefficients.length; k++) {
      factorial *= k + 2;
      coefficients[k] = 1 / factorial;
    }
    return coefficients;
  }
}
