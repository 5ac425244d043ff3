package jointure.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jointure.Refusal;
import jointure.data.CouplesReader;
import jointure.data.CouplesReader.Couples;
import jointure.data.FitInput;
import jointure.data.FitSource;
import jointure.data.FitStore;
import jointure.fit.CopulaModel;
import jointure.fit.CouplesFitter;
import jointure.fit.DependencePlots;
import jointure.fit.Fit;
import jointure.fit.Gompertz;
import jointure.fit.JointLaw;
import jointure.fit.Progress;
import jointure.fit.Ranking;
import jointure.mortality.BySex;
import jointure.mortality.Sex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code fit couples}. */
@Command(
    name = "couples",
    sortOptions = false,
    description = "Fits two Gompertz laws and a copula to truncated and censored records.")
final class FitCouplesCommand extends FitRun<Couples, JointLaw> {
  @Mixin private FitDependenceOptions options;

  @Option(names = "--entry-x", paramLabel = COLUMN, description = "The age of x at entry.")
  @Nullable String entryX;

  @Option(names = "--entry-y", paramLabel = COLUMN, description = "The age of y at entry.")
  @Nullable String entryY;

  @Option(
      names = "--death-x",
      paramLabel = COLUMN,
      description = "The years from entry to x's death, or its date; blank or 0 for none.")
  @Nullable String deathX;

  @Option(names = "--death-y", paramLabel = COLUMN, description = "The same for y.")
  @Nullable String deathY;

  @Option(names = "--observed", paramLabel = COLUMN, description = "The years of observation.")
  @Nullable String observed;

  @Option(names = "--born-x", paramLabel = COLUMN, description = "x's date of birth.")
  @Nullable String bornX;

  @Option(names = "--born-y", paramLabel = COLUMN, description = "y's date of birth.")
  @Nullable String bornY;

  @Option(
      names = "--start",
      paramLabel = COLUMN,
      description = "The date of entry, or one for all.")
  @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = COLUMN,
      description = "The date on which observation ended, or one for all, as 2024-12-31.")
  @Nullable String end;

  @Option(names = "--dead-x", paramLabel = COLUMN, description = "1 if x died, and 0 if not.")
  @Nullable String deadX;

  @Option(names = "--dead-y", paramLabel = COLUMN, description = "1 if y died, and 0 if not.")
  @Nullable String deadY;

  @Option(
      names = "--sex-x",
      paramLabel = "male|female",
      description = "The sex of x, where the file does not say (default male).")
  private @Nullable Sex sexX;

  @Override
  FitInput<Couples> read(FitSource source) {
    return CouplesReader.read(source, options.ref(), Optional.ofNullable(sexX));
  }

  @Override
  Ranking<JointLaw> fit(Couples input, Progress progress) {
    List<CopulaModel> models =
        chosen(CopulaModel.all(), CopulaModel.distinct(), CopulaModel::label);
    return CouplesFitter.fit(input.records(), options.ref(), models, progress);
  }

  @Override
  List<String> method(Couples input) {
    return List.of(
        ("Fitted by maximum likelihood, from reference age " + Refusal.show(options.ref()))
            + ". The likelihood ratio is against independence.");
  }

  @Override
  Map<String, Object> facts(Couples input) {
    return Map.of("ref", options.ref());
  }

  /** In a call, x is the man unless it says otherwise. */
  @Override
  Map<String, String> parameters(Couples input, Fit<JointLaw> fit) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("table_x", laws(input, fit).male().formula());
    parameters.put("table_y", laws(input, fit).female().formula());
    parameters.putAll(options.parameters(fit.model().dependence()));
    return parameters;
  }

  @Override
  Map<String, String> toStore(Couples input, Fit<JointLaw> best, FitStore store, String source) {
    BySex<Gompertz> laws = laws(input, best);
    String origin =
        ("Gompertz laws fitted to " + source + " with the copula " + best.name() + ": men ")
            + (describe(laws.male()) + " and women " + describe(laws.female()));
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put(
        "table", store.saveTable(new BySex<>(laws.male().table(), laws.female().table()), origin));
    parameters.putAll(options.parameters(best.model().dependence()));
    return parameters;
  }

  @Override
  void illustrate(FitReport filled, Couples input, Ranking<JointLaw> ranking) {
    List<CopulaModel> none = List.of(CopulaModel.INDEPENDENCE);
    Fit<JointLaw> independent =
        CouplesFitter.fit(input.records(), options.ref(), none, Progress.NONE).best();
    filled.charts(DependencePlots.ofCouples(input.records(), ranking, independent.model()));
    filled.benefits(
        options.sample(), ranking, fit -> parameters(input, fit), parameters(input, independent));
  }

  private static BySex<Gompertz> laws(Couples input, Fit<JointLaw> fit) {
    JointLaw law = fit.model();
    return input.sexX() == Sex.MALE ? new BySex<>(law.x(), law.y()) : new BySex<>(law.y(), law.x());
  }

  private static String describe(Gompertz law) {
    return "m=" + Refusal.show(law.mode()) + " s=" + Refusal.show(law.spread());
  }
}
