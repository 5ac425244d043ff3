package jointure.book;

import java.util.HashMap;
import java.util.Map;
import jointure.data.Csv;
import jointure.functions.Arguments;
import jointure.functions.InterestInputs;
import jointure.functions.MortalityInputs;
import jointure.functions.PerLife;
import jointure.functions.Person;

/** A change of basis under which a book is valued again, with every yearly amount held fixed. */
public enum Stress {
  INDEPENDENT_LIVES("Independent lives", 0, 1),
  INTEREST_DOWN("Interest down 1 point", -0.01, 1),
  INTEREST_UP("Interest up 1 point", 0.01, 1),
  MORTALITY_FAR_DOWN("Mortality down 20%", 0, 0.8),
  MORTALITY_DOWN("Mortality down 10%", 0, 0.9),
  MORTALITY_UP("Mortality up 10%", 0, 1.1);

  private final String label;
  private final double spread;
  private final double factor;

  Stress(String label, double spread, double factor) {
    this.label = label;
    this.spread = spread;
    this.factor = factor;
  }

  public String label() {
    return label;
  }

  /** A call with this spread and mortality. Independence is not a change of parameters. */
  Arguments applied(Arguments call) {
    Map<String, String> changes = new HashMap<>();
    if (spread != 0) {
      changes.put(
          InterestInputs.SPREAD.name(), Csv.number(call.get(InterestInputs.SPREAD) + spread));
    }
    if (factor != 1) {
      PerLife<Double> loading = MortalityInputs.FACTOR;
      changes.put(loading.x().name(), Csv.number(factor * call.get(loading, Person.X)));
      changes.put(loading.y().name(), Csv.number(factor * call.get(loading, Person.Y)));
    }
    return call.with(changes);
  }
}
