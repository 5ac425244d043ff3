package jointure.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import jointure.copula.Family;
import jointure.data.Library;
import jointure.functions.Dates;
import jointure.interest.FlatRate;
import jointure.math.Work;
import jointure.mortality.BySex;
import jointure.mortality.DeathRates;
import jointure.mortality.Mortality;
import jointure.mortality.Sex;
import jointure.pricing.BulkAnnuity;
import jointure.pricing.Contract;
import jointure.pricing.Link;
import jointure.pricing.Sale;
import jointure.pricing.Status;
import jointure.pricing.Tabulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The computing alone, on every core, for couples drawn as scripts/baselines/book.py draws them.
 * Each invocation starts with nothing tabulated, as the baseline does.
 */
@State(Scope.Benchmark)
public class BookKernels {
  static final int MONTHLY_ROWS = 1_000_000;
  static final int DATED_ROWS = 50_000;
  static final String TABLE = "lower-silesia-2011-implied";

  private static final int BLOCK = 2000;
  private static final LocalDate TODAY = LocalDate.of(2025, 12, 31);

  private final Couples monthly = new Couples(MONTHLY_ROWS);
  private final Couples dated = new Couples(DATED_ROWS);
  private final Library library = Library.of(List.of(Path.of("target", "no-data")));

  private static final class Couples {
    final double[] x;
    final double[] y;
    final double[] value;

    Couples(int rows) {
      x = new double[rows];
      y = new double[rows];
      value = new double[rows];
    }

    void draw(int stepsAYear, IntToDoubleFunction age) {
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < x.length; i++) {
        int his = random.nextInt(60 * stepsAYear, 90 * stepsAYear);
        int gap = random.nextInt(-5 * stepsAYear, 10 * stepsAYear + 1);
        x[i] = age.applyAsDouble(his);
        y[i] = age.applyAsDouble(Math.max(55 * stepsAYear, his - gap));
        value[i] = 1000 * random.nextInt(80, 900);
      }
    }
  }

  @Setup
  public void draw() {
    monthly.draw(12, months -> months / 12.0);
    dated.draw(365, days -> Dates.yearsBetween(TODAY.minusDays(days), TODAY));
  }

  @Benchmark
  public double[] wholeMonths() {
    return benefits(monthly, "sult");
  }

  @Benchmark
  public double[] exactDaysOnALaw() {
    return benefits(dated, "sult");
  }

  @Benchmark
  public double[] exactDaysOnATable() {
    return benefits(dated, TABLE);
  }

  private double[] benefits(Couples couples, String table) {
    BySex<DeathRates> rates = library.table(table).value();
    BulkAnnuity annuity =
        new Tabulation(Long.MAX_VALUE)
            .couples(
                Contract.of(Status.LAST).paid(12, jointure.pricing.Timing.ADVANCE),
                Mortality.of(rates.of(Sex.MALE)),
                Mortality.of(rates.of(Sex.FEMALE)),
                new Link(Family.GUMBEL, 1.5, false, 50, 50),
                FlatRate.effective(0.03))
            .orElseThrow();
    double[] benefits = new double[couples.x.length];
    Work.inParallel(
        benefits.length / BLOCK,
        block -> {
          for (int i = block * BLOCK; i < (block + 1) * BLOCK; i++) {
            // A couple that the short cut declines is NaN, which the sale refuses.
            benefits[i] =
                Sale.of(couples.value[i], 0.5)
                    .benefit(annuity.annuity(couples.x[i], couples.y[i], 0));
          }
        });
    return benefits;
  }
}
