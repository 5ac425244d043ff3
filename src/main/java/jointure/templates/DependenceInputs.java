package jointure.templates;

import static jointure.templates.Formulas.BLANK;
import static jointure.templates.Formulas.choose;
import static jointure.templates.Formulas.quoted;

import java.util.List;
import java.util.stream.Stream;

/** The inputs of one model of dependence: in_copula, in_alpha, in_tau and in_ref, with a suffix. */
record DependenceInputs(String suffix) {
  /** The families that have a parameter, without their survival forms. */
  static final List<String> FAMILIES =
      List.of("gumbel", "clayton", "frank", "amh", "joe", "fgm", "gaussian");

  /** The survival forms that differ from their families. */
  static final List<String> SURVIVAL_FORMS =
      List.of("survival-gumbel", "survival-clayton", "survival-amh", "survival-joe");

  static Input family(String name, String label) {
    List<String> fixed = List.of("independence", "comonotone", "countermonotone");
    Stream<String> all = Stream.of(FAMILIES, SURVIVAL_FORMS, fixed).flatMap(List::stream);
    return Input.text(name, label, all.toArray(String[]::new));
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

  /** The formula for a family's name as it is printed, from a cell that holds it as typed. */
  static String title(Object family) {
    return "SUBSTITUTE(SUBSTITUTE(PROPER(" + family + "),\"Amh\",\"AMH\"),\"Fgm\",\"FGM\")";
  }

  /** The formula for a model in words, such as "Gumbel, α = 1.0786, from age 60", or blank. */
  static String inWords(Resolved read) {
    Spot family = read.text("copula");
    String alpha =
        Formulas.ifNumbers(
            "\", α = \"&FIXED(" + read.number("alpha") + ",4,TRUE)", read.number("alpha"));
    String start = "\", \"&" + start(read.textOf("ref", "x"), read.textOf("ref", "y"));
    String linked = title(family) + "&" + alpha + "&" + start;
    return choose(
        family + "=" + BLANK,
        BLANK,
        choose(family + "=\"independence\"", quoted("Independent lives"), linked));
  }

  /** The formula for where dependence starts, in words, from each life's reference. */
  static String start(Object x, Object y) {
    String same =
        choose(
            x + "=\"yearly\"",
            quoted("within each year"),
            choose(x + "=\"entry\"", quoted("from the ages at entry"), "\"from age \"&" + x));
    return choose(x + "=" + y, same, "\"from \"&" + x + "&\" and \"&" + y);
  }

  Query reference() {
    return Query.PARAMETERS.from("ref", "in_ref" + suffix);
  }
}
