package jointure.fit;

import jointure.copula.Copula;

/**
 * A fitted copula.
 *
 * @param alpha its parameter; 0 for independence, which has none
 */
public record Dependence(CopulaModel form, double alpha) {
  public static final Dependence NONE = new Dependence(CopulaModel.INDEPENDENCE, 0);

  public Copula copula() {
    return form.copula(alpha);
  }
}
