package jointure.data;

import java.util.Locale;

/** How often the interest of a quoted spot rate is added. */
public enum Compounding {
  ANNUAL(1),
  SEMIANNUAL(2),
  QUARTERLY(4),
  MONTHLY(12),
  CONTINUOUS(0);

  private final int timesAYear;

  Compounding(int timesAYear) {
    this.timesAYear = timesAYear;
  }

  /** 0 for continuous compounding. */
  int timesAYear() {
    return timesAYear;
  }

  /** The continuously compounded rate that grows as the given one does; both are fractions. */
  public double continuous(double rate) {
    return this == CONTINUOUS ? rate : timesAYear * Math.log1p(rate / timesAYear);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
