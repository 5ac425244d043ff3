package jointure.templates;

import java.util.List;
import java.util.stream.Stream;

/** The inputs of one model of dependence: in_copula, in_alpha, in_tau and in_ref, with a suffix. */
record DependenceInputs(String suffix) {
  /** The families that have a parameter, without their survival forms. */
  static final List<String> FAMILIES =
      List.of("gumbel", "clayton", "frank", "amh", "joe", "fgm", "gaussian");

  static Input family(String name, String label) {
    Stream<String> survival = Stream.of("gumbel", "clayton", "amh", "joe").map("survival-"::concat);
    Stream<String> fixed = Stream.of("independence", "comonotone", "countermonotone");
    return Input.text(
        name,
        label,
        Stream.of(FAMILIES.stream(), survival, fixed).flatMap(s -> s).toArray(String[]::new));
  }

  /** The four inputs, with their initial contents; "" leaves one to the basis. */
  Input[] inputs(String family, Object alpha, Object reference) {
    return new Input[] {
      family("copula" + suffix, "Copula family").initial(family).note("Blank: the basis's own."),
      Input.number("alpha" + suffix, "Parameter α", -10_000, 10_000)
          .initial(alpha)
          .note("Give α or τ, not both."),
      Input.number("tau" + suffix, "Kendall's τ", -1, 1)
          .note("Give α or τ, not both. With neither, the basis's own family keeps its α."),
      Input.text("ref" + suffix, "Reference age", "0", "60", "entry", "yearly")
          .initial(reference)
          .note("The age that α was fitted from, or entry, or yearly. Blank: the basis's own.")
    };
  }

  /** The family and its parameter, without the reference age. */
  Query copula() {
    return Query.PARAMETERS
        .from("copula", "in_copula" + suffix)
        .from("alpha", "in_alpha" + suffix)
        .from("tau", "in_tau" + suffix);
  }

  Query reference() {
    return Query.PARAMETERS.from("ref", "in_ref" + suffix);
  }
}
