package jointure.pension;

import jointure.math.Work;

/**
 * Follows the equation dw/dt = h m - q w for one member, where w is the probability that a cohort
 * holds the member's surviving spouse and h is the density of the member's death, and reports what
 * is paid on the way.
 */
final class Widows {
  /** Probabilities below this, next to the largest that was met, cannot move a sum of payments. */
  static final double NEGLIGIBLE = 1e-9;

  private final History history;
  private final Lattice lattice;
  private final Cohorts cohorts;
  private final SpousePension pension;
  private final Ledger ledger;
  private final double negligible;
  private final double ageToday;
  private final double[] widowed;
  private double age;
  private double alive = 1;
  private double most;
  private int first;
  private int owed;

  /**
   * Starts today, with the member alive.
   *
   * @param negligible the relative probability below which members and widows are dropped
   */
  Widows(History history, double age, SpousePension pension, Ledger ledger, double negligible) {
    this.history = history;
    this.lattice = history.lattice;
    this.cohorts = lattice.cohorts();
    this.pension = pension;
    this.ledger = ledger;
    this.negligible = negligible;
    this.ageToday = age;
    this.age = age;
    widowed = new double[cohorts.count()];
    first = cohorts.count();
    owed = younger(pension.lastAge());
    closeTable();
  }

  /** Runs until a time from today, or until nothing more can be paid. */
  void runTo(double time) {
    double stop = ageToday + time;
    while (age < stop - Span.CLOSE && (alive > 0 || first < owed)) {
      int index = lattice.indexAt(age);
      Span span = history.spanFrom(index, age, stop);
      if (alive > 0) {
        Step step = lattice.step(index, span);
        bereave(step, history.advance(index, step));
      } else {
        outlive(span, lattice.survival(index, span, first, owed));
      }
      age = span.to();
      settle();
      closeTable();
    }
  }

  /** The yearly rate of payment just after a later time, without point payments. */
  double rateAt(double time) {
    runTo(time);
    if (age < ageToday + time - Span.CLOSE) {
      return 0;
    }
    if (!pension.isLump()) {
      return new Married(0, widowed).between(first, owed);
    }
    double dying = alive == 0 ? 0 : alive * lattice.member().force(age);
    return densityAtDueAge() + dying * history.now().between(owed, younger(pension.omega()));
  }

  /** The density of surviving spouses by age, at the probe that is reaching the due age now. */
  private double densityAtDueAge() {
    boolean probed = !lattice.marriage().spouses().isFixed() && owed < widowed.length;
    boolean due = probed && Math.abs(age + cohorts.gap(owed) - pension.until()) < 3 * Span.CLOSE;
    return due && pension.until() <= pension.omega() ? widowed[owed] / Cohorts.PROBE_WIDTH : 0;
  }

  private void bereave(Step step, Couples couples) {
    Survival survival = step.survival();
    double earlyDeaths = alive * step.deaths().early();
    double lateDeaths = alive * step.deaths().late();
    double early = 0;
    double late = 0;
    int end = Math.min(owed, step.end());
    for (int j = step.first(); j < end; j++) {
      int k = j + survival.offset();
      double a = earlyDeaths * couples.early()[j - step.first()] * survival.perEarly()[k];
      double b = lateDeaths * couples.late()[j - step.first()] * survival.perLate()[k];
      early += survival.early()[k] * (widowed[j] + Gauss.OWN * a + Gauss.AHEAD * b);
      late += survival.late()[k] * (widowed[j] + Gauss.BEHIND * a + Gauss.OWN * b);
      widowed[j] = survival.whole()[k] * (widowed[j] + a + b);
    }
    first = step.first() < end ? step.first() : first;
    payAnnuity(step.span(), early, late);
    if (pension.isLump()) {
      payAtOnce(step.span().early(), earlyDeaths, new Married(step.first(), couples.early()));
      payAtOnce(step.span().late(), lateDeaths, new Married(step.first(), couples.late()));
    }
    alive *= step.deaths().none();
    alive = alive > negligible ? alive : 0;
  }

  private void outlive(Span span, Survival survival) {
    Work.checkpoint();
    double early = 0;
    double late = 0;
    for (int j = first; j < owed; j++) {
      int k = j + survival.offset();
      early += survival.early()[k] * widowed[j];
      late += survival.late()[k] * widowed[j];
      widowed[j] *= survival.whole()[k];
    }
    payAnnuity(span, early, late);
  }

  private void payAnnuity(Span span, double early, double late) {
    most = Math.max(most, late);
    if (!pension.isLump()) {
      ledger.pay(span.early() - ageToday, span.half() * early);
      ledger.pay(span.late() - ageToday, span.half() * late);
    }
  }

  private void payAtOnce(double when, double deaths, Married married) {
    ledger.pay(when - ageToday, deaths * married.between(owed, younger(pension.omega())));
  }

  /** Takes out the cohorts that have reached the last age, and those too thin to matter. */
  private void settle() {
    int stillOwed = younger(pension.lastAge());
    if (pension.isLump() && pension.until() <= pension.omega()) {
      for (int j = stillOwed; j < owed; j++) {
        ledger.pay(pension.until() - cohorts.gap(j) - ageToday, widowed[j]);
      }
    }
    owed = Math.min(owed, stillOwed);
    if (alive == 0) {
      owed = Math.min(owed, lattice.living(age));
      while (first < owed && widowed[first] <= negligible * most) {
        first++;
      }
    }
  }

  /** Every member who has reached the limit age dies at it. */
  private void closeTable() {
    if (alive > 0 && age > lattice.member().limitAge() - Span.CLOSE) {
      Married married = history.now();
      for (int j = married.first(); j < Math.min(owed, married.end()); j++) {
        widowed[j] += alive * married.to(j);
      }
      first = Math.min(first, married.first());
      if (pension.isLump()) {
        payAtOnce(age, alive, married);
      }
      alive = 0;
      settle();
    }
  }

  /** The number of cohorts that have yet to reach an age. */
  private int younger(double spouseAge) {
    return Double.isInfinite(spouseAge)
        ? cohorts.count()
        : cohorts.below(spouseAge - age - 2 * Span.CLOSE);
  }
}
