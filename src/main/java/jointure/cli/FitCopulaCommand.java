package jointure.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jointure.Refusal;
import jointure.data.CouplePairsReader;
import jointure.data.CouplePairsReader.Ages;
import jointure.data.FitInput;
import jointure.data.FitSource;
import jointure.fit.Bootstrap;
import jointure.fit.CopulaFitter;
import jointure.fit.CopulaMethod;
import jointure.fit.CopulaModel;
import jointure.fit.Dependence;
import jointure.fit.DependencePlots;
import jointure.fit.Fit;
import jointure.fit.Pairs;
import jointure.fit.Progress;
import jointure.fit.Ranking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code fit copula}. */
@Command(
    name = "copula",
    sortOptions = false,
    description = "Fits copulas to the ages at death of couples of whom both have died.")
final class FitCopulaCommand extends FitRun<List<Ages>, Dependence> {
  @Mixin private FitDependenceOptions options;

  @Option(names = "--x", paramLabel = COLUMN, description = "The ages at death of life x.")
  @Nullable String columnX;

  @Option(names = "--y", paramLabel = COLUMN, description = "The ages at death of life y.")
  @Nullable String columnY;

  @Option(
      names = "--method",
      paramLabel = "cml|tau",
      description = "Canonical maximum likelihood (the default), or Kendall's tau.")
  private CopulaMethod method = CopulaMethod.CML;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Resamples for each interval and test (default 200; 0 for none).")
  private int replicates = Bootstrap.DEFAULT.replicates();

  @Option(
      names = "--bootstrap-pairs",
      paramLabel = "N",
      description = "The most pairs in a resample (default 2500).")
  private int mostPairs = Bootstrap.DEFAULT.mostPairs();

  @Option(names = "--seed", paramLabel = "N", description = "Of the bootstrap (default 1).")
  private long seed = Bootstrap.DEFAULT.seed();

  @Override
  FitInput<List<Ages>> read(FitSource source) {
    return CouplePairsReader.read(source, options.ref());
  }

  @Override
  Ranking<Dependence> fit(List<Ages> input, Progress progress) {
    List<CopulaModel> models =
        chosen(CopulaModel.all(), CopulaModel.distinct(), CopulaModel::label);
    return new CopulaFitter(method, new Bootstrap(replicates, seed, mostPairs))
        .fit(pairs(input), models, progress);
  }

  @Override
  List<String> method(List<Ages> input) {
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Kendall's tau-b is %.4f. Fitted by %s, from reference age %s.",
            pairs(input).tau(),
            method == CopulaMethod.CML ? "canonical maximum likelihood" : "inverting it",
            Refusal.show(options.ref())));
    if (replicates > 0) {
      notes.add(
          ("Intervals and tests of fit come from " + replicates + " resamples with seed " + seed)
              + (input.size() > mostPairs ? ", each of " + mostPairs + " pairs." : "."));
    }
    double youngest = input.stream().mapToDouble(a -> Math.min(a.x(), a.y())).min().orElse(0);
    if (youngest - options.ref() >= 50) {
      notes.add(
          ("Nobody died before " + Refusal.show(youngest) + ". If the records begin at some age,")
              + " give it as --ref: alpha holds only with its reference age.");
    }
    return notes;
  }

  @Override
  Map<String, Object> facts(List<Ages> input) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("method", method.label());
    facts.put("ref", options.ref());
    facts.put("sample_tau", pairs(input).tau());
    facts.put("bootstrap", replicates);
    facts.put("seed", seed);
    return facts;
  }

  @Override
  Map<String, String> parameters(List<Ages> input, Fit<Dependence> fit) {
    return options.parameters(fit.model());
  }

  @Override
  void illustrate(FitReport filled, List<Ages> input, Ranking<Dependence> ranking) {
    filled.charts(DependencePlots.ofPairs(pairs(input), ranking));
    filled.benefits(
        options.sample(),
        ranking,
        fit -> parameters(input, fit),
        options.parameters(Dependence.NONE));
  }

  private static Pairs pairs(List<Ages> ages) {
    return new Pairs(
        ages.stream().mapToDouble(Ages::x).toArray(), ages.stream().mapToDouble(Ages::y).toArray());
  }
}
