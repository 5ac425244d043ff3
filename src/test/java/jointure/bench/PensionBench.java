package jointure.bench;

import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import jointure.Calls;
import jointure.interest.FlatRate;
import jointure.mortality.Sex;
import jointure.pension.Bases;
import jointure.pension.MaritalSimulation;
import jointure.pension.Member;
import jointure.pension.SpousePension;

/**
 * One liability against its simulation, and a grid of ages against single liabilities. Calls go
 * through the catalogue, on one core, and each has a mortality factor of its own a hair above 1, so
 * that it finds nothing in the cache.
 */
public final class PensionBench {
  private static final String BASIS = "sex_x=male&table=g82&marriage=g82-style&product=life";
  private static final String FLAT = "&interest=force(0.03)";

  /** The reference value for a man of 40. */
  private static final double EXACT = 3.766949759;

  private static final AtomicInteger CALLS = new AtomicInteger();

  private PensionBench() {}

  public static void main(String[] arguments) throws Exception {
    ForkJoinPool oneCore = new ForkJoinPool(1);
    oneCore
        .submit(
            () -> {
              againstSimulation();
              grid("a flat rate", FLAT);
              grid("a Svensson curve", "&interest=poland-2015");
              return null;
            })
        .get();
    oneCore.shutdown();
  }

  private static void againstSimulation() throws Exception {
    int pilot = 1_000_000;
    double pilotError = simulate(pilot).error() / EXACT;
    int histories = (int) (pilot * Math.pow(pilotError / 1e-3, 2));
    Timing.medians(400, 1, () -> single(FLAT));
    int batch = 50;
    Timing.Task solve =
        () -> {
          double sum = 0;
          for (int i = 0; i < batch; i++) {
            sum += single(FLAT);
          }
          return sum;
        };
    double[] seconds = Timing.medians(1, 5, solve, () -> simulate(histories));
    System.out.printf(
        Locale.ROOT,
        "Solved to a relative error of %.1e; %,d histories give a standard error of %.2e.%n",
        Math.abs(single(FLAT) / EXACT - 1),
        histories,
        simulate(histories).error() / EXACT);
    Timing.report("One liability, against its simulation", seconds[0] / batch, seconds[1], 100);
  }

  private static void grid(String name, String interest) throws Exception {
    Timing.Task five =
        () ->
            single(interest)
                + single(interest)
                + single(interest)
                + single(interest)
                + single(interest);
    Timing.Task grid = () -> Calls.result("grid?of=pension&rows=x:20..69&" + cold() + interest);
    double[] seconds = Timing.medians(30, 51, grid, five);
    Timing.report("50 ages on " + name + ", against five liabilities", seconds[0], seconds[1], 1);
  }

  private static double single(String interest) {
    return Calls.number("pension?x=40&" + cold() + interest);
  }

  private static String cold() {
    return BASIS + "&mortality_factor=" + (1 + 1e-14 * CALLS.incrementAndGet());
  }

  private static MaritalSimulation.Estimate simulate(int histories) {
    return new MaritalSimulation(Bases.g82(Sex.MALE), Member.unknown(40), new FlatRate(0.03), 1)
        .liability(SpousePension.LIFE, histories);
  }
}
