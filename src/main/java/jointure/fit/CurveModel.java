package jointure.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import jointure.interest.ParametricCurve;

/** The forms of yield curve that can be fitted. */
public enum CurveModel {
  NELSON_SIEGEL(3, "b0", "b1", "b2", "t1"),
  BLISS(3, "b0", "b1", "b2", "t1", "t2"),
  SVENSSON(4, "b0", "b1", "b2", "b3", "t1", "t2");

  private final int betas;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  CurveModel(int betas, String... parameters) {
    this.betas = betas;
    this.parameters = List.of(parameters);
  }

  /** The name in a call. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The betas and then the decay times, in the order in which a call takes them. */
  public List<String> parameters() {
    return parameters;
  }

  int betas() {
    return betas;
  }

  int decayTimes() {
    return parameters.size() - betas;
  }

  /** The values of {@link #parameters}. */
  double[] join(double[] beta, double t1, double t2) {
    double[] values = Arrays.copyOf(beta, parameters.size());
    values[values.length - 1] = t2;
    values[betas] = t1;
    return values;
  }

  /** The curve at the values of {@link #parameters}. */
  ParametricCurve curve(double[] p) {
    return switch (this) {
      case NELSON_SIEGEL -> ParametricCurve.nelsonSiegel(p[0], p[1], p[2], p[3]);
      case BLISS -> ParametricCurve.bliss(p[0], p[1], p[2], p[3], p[4]);
      case SVENSSON -> ParametricCurve.svensson(p[0], p[1], p[2], p[3], p[4], p[5]);
    };
  }
}
