package jointure.pension;

import org.jspecify.annotations.Nullable;

/** The marriages of a living member through one step. */
final class Couples {
  private final Step step;
  private final Married early;
  private final Married late;
  private final Married after;
  private volatile @Nullable Bereaved bereaved;

  /** From the probability of each of the step's cohorts at its two instants, and at its end. */
  Couples(Step step, double[] early, double[] late, Married after) {
    this.step = step;
    this.early = new Married(step.first(), early);
    this.late = new Married(step.first(), late);
    this.after = after;
  }

  Married early() {
    return early;
  }

  Married late() {
    return late;
  }

  Married after() {
    return after;
  }

  /** Worked out once, for all the members who share these marriages. */
  Bereaved bereaved() {
    Bereaved known = bereaved;
    if (known == null) {
      known = Bereaved.of(step, early.probabilities(), late.probabilities());
      bereaved = known;
    }
    return known;
  }
}
