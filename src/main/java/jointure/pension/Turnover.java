package jointure.pension;

/**
 * One step of the marital equation dm/dt = gamma (1 - g) phi - (sigma + q) m, where m is the
 * probability of being married to a cohort and g its sum. Divorces and deaths enter as exact
 * survival factors, so a high q does no harm; the weddings are found by collocation.
 */
final class Turnover {
  private final Step step;
  private final double earlyChance;
  private final double lateChance;
  private final double earlyIntact;
  private final double lateIntact;
  private final double wholeIntact;

  Turnover(MarriageRates rates, Step step) {
    this.step = step;
    Span span = step.span();
    boolean begun = span.early() > rates.startAge();
    double half = span.half();
    earlyChance = begun ? half * rates.marriage().applyAsDouble(span.early()) : 0;
    lateChance = begun ? half * rates.marriage().applyAsDouble(span.late()) : 0;
    double early = begun ? half * rates.divorce().applyAsDouble(span.early()) : 0;
    double late = begun ? half * rates.divorce().applyAsDouble(span.late()) : 0;
    earlyIntact = Math.exp(-Gauss.OWN * early - Gauss.AHEAD * late);
    lateIntact = Math.exp(-Gauss.BEHIND * early - Gauss.OWN * late);
    wholeIntact = Math.exp(-early - late);
  }

  /** The probability of no divorce within the step. */
  double intact() {
    return wholeIntact;
  }

  /**
   * The marriages through the step.
   *
   * @param before those at its start
   * @param earlyTaken the probability of a marriage outside the cohorts that the spouse's death has
   *     not ended by the early instant, before this step's divorces
   * @param lateTaken the same at the late instant
   */
  Couples advance(Married before, double earlyTaken, double lateTaken) {
    double[] married = before.over(step.first(), step.end());
    double[] weddings = weddings(married, earlyTaken, lateTaken);
    Survival survival = step.survival();
    int shift = step.first() + survival.offset();
    double[] early = new double[married.length];
    double[] late = new double[married.length];
    for (int i = 0; i < married.length; i++) {
      int k = i + shift;
      double a = weddings[0] * step.earlyShares()[i] * survival.perEarly()[k];
      double b = weddings[1] * step.lateShares()[i] * survival.perLate()[k];
      early[i] = earlyIntact * survival.early()[k] * (married[i] + Gauss.OWN * a + Gauss.AHEAD * b);
      late[i] = lateIntact * survival.late()[k] * (married[i] + Gauss.BEHIND * a + Gauss.OWN * b);
      married[i] = wholeIntact * survival.whole()[k] * (married[i] + a + b);
    }
    return new Couples(step, early, late, new Married(step.first(), married));
  }

  /** The weddings of the two instants, as of the step's start. Each depends on both, through g. */
  private double[] weddings(double[] married, double earlyTaken, double lateTaken) {
    Survival survival = step.survival();
    int shift = step.first() + survival.offset();
    double earlyKept = earlyTaken;
    double lateKept = lateTaken;
    double earlyOwn = 0;
    double lateOwn = 0;
    double ahead = 0;
    double behind = 0;
    for (int i = 0; i < married.length; i++) {
      int k = i + shift;
      double a = step.earlyShares()[i] * survival.perEarly()[k];
      double b = step.lateShares()[i] * survival.perLate()[k];
      earlyKept += survival.early()[k] * married[i];
      lateKept += survival.late()[k] * married[i];
      earlyOwn += survival.early()[k] * a;
      ahead += survival.early()[k] * b;
      behind += survival.late()[k] * a;
      lateOwn += survival.late()[k] * b;
    }
    double earlyFree = earlyChance * (1 / earlyIntact - earlyKept);
    double lateFree = lateChance * (1 / lateIntact - lateKept);
    double a11 = 1 + earlyChance * Gauss.OWN * earlyOwn;
    double a12 = earlyChance * Gauss.AHEAD * ahead;
    double a21 = lateChance * Gauss.BEHIND * behind;
    double a22 = 1 + lateChance * Gauss.OWN * lateOwn;
    double determinant = a11 * a22 - a12 * a21;
    return new double[] {
      (a22 * earlyFree - a12 * lateFree) / determinant,
      (a11 * lateFree - a21 * earlyFree) / determinant
    };
  }
}
