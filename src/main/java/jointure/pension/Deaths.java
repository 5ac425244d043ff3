package jointure.pension;

import jointure.math.Quadrature;
import jointure.mortality.Lifetime;

/**
 * The fate within one step of a member who is alive at its start; the three parts sum to 1.
 *
 * @param early the probability of the deaths that the early instant stands for
 * @param late likewise for the late instant
 * @param none the probability of being alive just before the step's end
 */
record Deaths(double early, double late, double none) {
  static final Deaths NONE = new Deaths(0, 0, 1);

  private static final Quadrature RULE = new Quadrature(4);

  /**
   * Splits the deaths so that their mean time is kept. Those who reach the limit age are left alive
   * here: they all die at that one instant.
   */
  static Deaths within(Span span, Lifetime life) {
    double last = Math.min(span.to(), life.limitAge() - Span.CLOSE / 10);
    if (span.from() < life.firstAge() || span.from() >= last) {
      return NONE;
    }
    double hazard = life.hazard(span.from(), last);
    double deaths = -Math.expm1(-hazard);
    if (deaths == 0) {
      return NONE;
    }
    double meanPlace =
        1 - RULE.apply(s -> dead(life, span.from(), s * (last - span.from())), 0, 1) / deaths;
    double lateShare = (meanPlace - Gauss.EARLY) / (Gauss.LATE - Gauss.EARLY);
    return new Deaths(deaths * (1 - lateShare), deaths * lateShare, Math.exp(-hazard));
  }

  private static double dead(Lifetime life, double age, double years) {
    return -Math.expm1(-life.hazard(age, age + years));
  }
}
