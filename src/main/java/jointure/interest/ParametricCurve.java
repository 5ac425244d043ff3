package jointure.interest;

import jointure.Refusal;
import jointure.math.Exponentials;

/**
 * The Nelson-Siegel, Bliss and Svensson curves, as one form. The continuously compounded spot rate
 * is b0 + b1 f(t/t1) + b2 g(t/t1) + b3 g(t/t2), with f(z) = (1 - e^-z)/z and g(z) = f(z) - e^-z.
 *
 * @param b0 the long rate, as a fraction
 * @param b1 the short rate less the long rate
 * @param b2 the size of the hump that decays with t1
 * @param b3 the size of the hump that decays with t2
 * @param t1 the first decay time, in years; above 0
 * @param t2 the second decay time, in years; above 0
 */
public record ParametricCurve(double b0, double b1, double b2, double b3, double t1, double t2)
    implements Interest {
  /** Polish bonds on 3 March 2015, as fitted by Debicka, Heilpern and Marciniuk (2020). */
  public static final ParametricCurve POLAND_2015 =
      svensson(0.02096, -0.01684, 0.05844, -0.05069, 0.33388, 0.57974);

  public ParametricCurve {
    if (!(t1 > 0 && t2 > 0 && Double.isFinite(b0 + b1 + b2 + b3 + t1 + t2))) {
      throw new Refusal("interest", "A curve needs finite parameters and decay times above 0.");
    }
  }

  public static ParametricCurve nelsonSiegel(double b0, double b1, double b2, double t1) {
    return new ParametricCurve(b0, b1, b2, 0, t1, t1);
  }

  /** Bliss's hump decays with its own time, t2. */
  public static ParametricCurve bliss(double b0, double b1, double b2, double t1, double t2) {
    return new ParametricCurve(b0, b1, 0, b2, t1, t2);
  }

  public static ParametricCurve svensson(
      double b0, double b1, double b2, double b3, double t1, double t2) {
    return new ParametricCurve(b0, b1, b2, b3, t1, t2);
  }

  /** g(z), the loading of a hump. The loading f of the slope is {@link Exponentials#meanDecay}. */
  public static double hump(double z) {
    return Exponentials.meanDecay(z) - Math.exp(-z);
  }

  @Override
  public double discount(double t) {
    return Math.exp(-t * spot(t));
  }

  @Override
  public double spot(double t) {
    return b0 + b1 * Exponentials.meanDecay(t / t1) + b2 * hump(t / t1) + b3 * hump(t / t2);
  }
}
