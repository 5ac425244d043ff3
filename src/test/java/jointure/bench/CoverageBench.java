package jointure.bench;

import java.util.List;
import java.util.Locale;
import jointure.copula.Family;
import jointure.fit.Bootstrap;
import jointure.fit.CopulaMethod;
import jointure.fit.CopulaModel;
import jointure.fit.Coverage;
import jointure.fit.Dependence;
import jointure.fit.Fit;
import jointure.fit.JointLaw;
import jointure.fit.Simulation;
import jointure.fit.Statistic;

/**
 * The coverage study behind docs/calibration.md, over the named families or all: how often the 95%
 * interval for alpha holds the truth, and how often the test of fit rejects the true family at 5%.
 */
public final class CoverageBench {
  private static final Bootstrap BOOTSTRAP = new Bootstrap(59, 0, 2500);
  private static final int SAMPLES = 200;

  private CoverageBench() {}

  public static void main(String[] args) {
    System.out.println(
        "model             cml covers, rejects  tau covers, rejects  couples covers");
    for (CopulaModel model : CopulaModel.distinct()) {
      if (model.family().hasParameter()
          && (args.length == 0 || List.of(args).contains(model.label()))) {
        Dependence truth = Simulation.withTau(model, tau(model.family()));
        List<Fit<JointLaw>> couples = Coverage.couples(truth, model, 1000, SAMPLES);
        System.out.printf(
            Locale.ROOT,
            "%-17s %s  %s  %14.3f%n",
            model.label(),
            pairs(CopulaMethod.CML, truth),
            pairs(CopulaMethod.TAU, truth),
            Coverage.of(couples, "alpha", truth.alpha()));
      }
    }
  }

  /** Well inside the family's range. */
  private static double tau(Family family) {
    return switch (family) {
      case FGM -> 0.03;
      case AMH -> 0.15;
      default -> 0.3;
    };
  }

  private static String pairs(CopulaMethod method, Dependence truth) {
    List<Fit<Dependence>> fits = Coverage.pairs(method, truth, 200, true, BOOTSTRAP, SAMPLES);
    return String.format(
        Locale.ROOT,
        "%10.3f %8.3f",
        Coverage.of(fits, "alpha", truth.alpha()),
        Coverage.rejected(fits, Statistic.GOF_P_VALUE));
  }
}
