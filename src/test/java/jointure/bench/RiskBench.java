package jointure.bench;

import static jointure.pricing.Timing.ARREARS;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import jointure.copula.Family;
import jointure.interest.Ar1;
import jointure.interest.Ar1Log;
import jointure.interest.OrnsteinUhlenbeck;
import jointure.interest.RandomInterest;
import jointure.interest.Wiener;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Mortality;
import jointure.pricing.Contract;
import jointure.pricing.Dependence;
import jointure.pricing.Life;
import jointure.pricing.Lives;
import jointure.pricing.Simulation;
import jointure.pricing.Status;
import jointure.pricing.Variance;

/** The exact standard deviation against a million simulated paths, for Bakar's couple. */
public final class RiskBench {
  private RiskBench() {}

  public static void main(String[] args) throws Exception {
    Contract contract = Contract.of(Status.LAST).paid(1, ARREARS);
    Map<String, Supplier<RandomInterest>> models = new LinkedHashMap<>();
    models.put("ar1", () -> new Ar1(0.040128, -0.001455, 0.063793, 0.040128));
    models.put("ar1-log", () -> new Ar1Log(0.04, 0.3, 0.06, 0.04));
    models.put("ou", () -> new OrnsteinUhlenbeck(0.04, 0.015, 0.2, 0.04));
    models.put("wiener", () -> new Wiener(0.04, 0.06));
    for (Map.Entry<String, Supplier<RandomInterest>> model : models.entrySet()) {
      // Each run builds its own couple and interest model, so nothing is carried between runs.
      Timing.Task exact =
          () -> Math.sqrt(Variance.of(contract, couple(), model.getValue().get()).total());
      Timing.Task simulated =
          () ->
              new Simulation(1_000_000, 1)
                  .run(contract, couple(), model.getValue().get())
                  .standardDeviation();
      Timing.medians(2000, 1, exact);
      double[] seconds = Timing.medians(2, 9, exact, simulated);
      Timing.report(
          "stdev under "
              + model.getKey()
              + " ("
              + exact.run()
              + ", simulated "
              + simulated.run()
              + ")",
          seconds[0],
          seconds[1],
          100);
    }
  }

  private static Lives couple() {
    return new Dependence.Yearly(Family.FRANK.withAlpha(3.367))
        .couple(
            Life.aged(65, Mortality.of(MakehamLaw.gompertz(96.052, 8.828))),
            Life.aged(65, Mortality.of(MakehamLaw.gompertz(89.254, 12.724))));
  }
}
