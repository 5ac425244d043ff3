package jointure.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jointure.Refusal;
import jointure.fit.Dependence;
import jointure.functions.Call;
import jointure.functions.Settings;
import jointure.functions.ValueType;
import jointure.mortality.MakehamLaw;
import picocli.CommandLine.Option;

/** The options that both fits of dependence take. */
final class FitDependenceOptions {
  private static final ValueType<Double> AGE =
      ValueType.between("an age", 0, MakehamLaw.LIMIT_AGE - 10);

  @Option(
      names = "--ref",
      paramLabel = "AGE",
      description = "The age from which the lives are joined (default 0); younger are left out.")
  private String ref = "0";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Changes the report's sample couple, contract, table or interest.")
  private List<String> settings = new ArrayList<>();

  double ref() {
    return AGE.reader().read("ref", ref.strip());
  }

  /** What --set gives. */
  Map<String, String> sample() {
    return new Call("benefit", Settings.of(settings)).parameters();
  }

  /** A copula always travels with its reference age. */
  Map<String, String> parameters(Dependence dependence) {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("copula", dependence.form().label());
    if (dependence.form().family().hasParameter()) {
      parameters.put("alpha", Refusal.show(dependence.alpha()));
    }
    parameters.put("ref", Refusal.show(ref()));
    return parameters;
  }
}
