package jointure.pricing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jointure.copula.Family;
import jointure.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/** All the couples of one basis and frequency: finds the joint survival of any one of them. */
final class Population {
  private final Link link;
  private final int frequency;
  private final Joining joining;
  private final Margins xs;
  private final Margins ys;
  private final double x0;
  private final double y0;
  private final boolean tabulated;
  private final Tabulation store;
  private final Map<Double, Lattice> lattices = new ConcurrentHashMap<>();

  Population(Mortality x, Mortality y, Link link, int frequency, Tabulation store) {
    this.link = link;
    this.frequency = frequency;
    this.store = store;
    joining = new Joining(link);
    xs = new Margins(x, frequency, joining, store);
    ys = x.equals(y) ? xs : new Margins(y, frequency, joining, store);
    boolean independent = link.family() == Family.INDEPENDENCE;
    x0 = independent ? xs.firstAge() : link.x0();
    y0 = independent ? ys.firstAge() : link.y0();
    tabulated =
        x0 != Link.AT_ENTRY && y0 != Link.AT_ENTRY && !x.variesByCohort() && !y.variesByCohort();
  }

  /** Whether the ages are at least the reference ages. */
  boolean admits(double x, double y) {
    return x >= 0 && y >= 0 && x >= x0 && y >= y0;
  }

  /** The lattice with this ratio, or null if each couple has its own survival. */
  @Nullable Lattice lattice(double ratio) {
    Margin x = tabulated ? xs.of(0, x0, 0) : null;
    Margin y = tabulated ? ys.of(0, y0, 0) : null;
    return x == null || y == null
        ? null
        : lattices.computeIfAbsent(ratio, each -> new Lattice(x, y, joining, each, store));
  }

  /** The whole periods in an age or a time, or -1 if it is not a whole number of them. */
  int wholePeriods(double years) {
    long ticks = Margins.ticks(years, frequency);
    return Margins.remainder(ticks) == 0 ? Margins.periods(ticks) : -1;
  }

  /** The survival at payments from a first time on, read from a lattice whose ratio is 0. */
  @Nullable Survivals read(Lattice lattice, Shares shares, int ageX, int ageY, int first) {
    int i = lattice.x().position(ageX);
    int j = lattice.y().position(ageY);
    if (i < 0 || j < 0) {
      return null;
    }
    double[] both = lattice.alongBoth(i, j);
    return new Survivals(
        both[Math.min(i, j)],
        shares.perX() == 0 ? Survivals.UNUSED : lattice.alongX(i, j),
        shares.perY() == 0 ? Survivals.UNUSED : lattice.alongY(i, j),
        both,
        i - first,
        j - first);
  }

  /** The survival at payments from a first time on, or null if the ages are not covered. */
  @Nullable Survivals compute(Shares shares, double x, double y, double elapsed, double first) {
    long ticksX = Margins.ticks(x + first, frequency);
    long ticksY = Margins.ticks(y + first, frequency);
    Margin ofX = xs.of(x, x0 == Link.AT_ENTRY ? x - elapsed : x0, Margins.remainder(ticksX));
    Margin ofY = ys.of(y, y0 == Link.AT_ENTRY ? y - elapsed : y0, Margins.remainder(ticksY));
    if (ofX == null || ofY == null) {
      return null;
    }
    int i = ofX.position(Margins.periods(ticksX));
    int j = ofY.position(Margins.periods(ticksY));
    int top = Math.min(i, j);
    Joining.Run laterX = ofX.upTo(i);
    Joining.Run laterY = ofY.upTo(j);
    Joining.Run nowX = ofX.at(x);
    Joining.Run nowY = ofY.at(y);
    return new Survivals(
        joining.at(nowX, 0, nowY, 0),
        line(shares.perX(), i, new Joining.Walk(laterX, 0, 1), new Joining.Walk(nowY, 0, 0)),
        line(shares.perY(), j, new Joining.Walk(nowX, 0, 0), new Joining.Walk(laterY, 0, 1)),
        line(
            shares.perBoth(),
            top,
            new Joining.Walk(laterX, i - top, 1),
            new Joining.Walk(laterY, j - top, 1)),
        i,
        j);
  }

  /** One couple, as {@link Pricer} takes it. */
  Lives couple(double x, double y, double elapsed) {
    Dependence dependence =
        link.family() == Family.INDEPENDENCE
            ? new Dependence.Independent()
            : new Dependence.FromAges(
                joining.copula(),
                x0 == Link.AT_ENTRY ? x - elapsed : x0,
                y0 == Link.AT_ENTRY ? y - elapsed : y0);
    return dependence.couple(new Life(xs.lifetime(x), x), new Life(ys.lifetime(y), y));
  }

  private double[] line(double share, int top, Joining.Walk x, Joining.Walk y) {
    if (share == 0 || top < 0) {
      return Survivals.UNUSED;
    }
    double[] line = new double[top + 1];
    joining.join(x, y, line, 0);
    return line;
  }

  /** Nobody in the cohorts of these ages is alive past this age. */
  double limitAge(double x, double y) {
    return Math.max(xs.lifetime(x).limitAge(), ys.lifetime(y).limitAge());
  }
}
