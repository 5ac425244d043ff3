package jointure.mortality;

/** Arithmetic on ages and times that are meant to be whole. */
public final class Years {
  /** Closer than this (a thirtieth of a second), two times are the same instant. */
  public static final double INSTANT = 1e-9;

  private Years() {}

  /** Removes the rounding from a sum such as 60 1/12 + 11/12, which must be a birthday. */
  public static double snap(double years) {
    double whole = Math.rint(years);
    return Math.abs(years - whole) < INSTANT ? whole : years;
  }

  /** The completed years. */
  public static int floor(double years) {
    return (int) Math.floor(snap(years));
  }
}
