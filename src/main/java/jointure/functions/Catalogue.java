package jointure.functions;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jointure.Refusal;

/** Every function that Jointure has. */
public final class Catalogue {
  private static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();
  private static final Map<String, Parameter<?>> PARAMETERS = new LinkedHashMap<>();

  static {
    Stream.of(
            ContractFunctions.all(),
            ContractTables.all(),
            RiskFunctions.all(),
            ModelFunctions.all(),
            PensionFunctions.all(),
            FitFunctions.all(),
            List.of(Grids.function(), DescribeFunction.function()),
            DefineFunction.all())
        .flatMap(List::stream)
        .forEach(
            function -> {
              FUNCTIONS.put(function.name(), function);
              function.parameters().forEach(PARAMETERS::putIfAbsent);
            });
  }

  private Catalogue() {}

  /** The functions, in the order of the manual. */
  public static Collection<Function> functions() {
    return Collections.unmodifiableCollection(FUNCTIONS.values());
  }

  /** Every parameter of any function, by name. */
  public static Map<String, Parameter<?>> parameters() {
    return Collections.unmodifiableMap(PARAMETERS);
  }

  /** The function with this name, in any letter case, if there is one. */
  public static Optional<Function> find(String name) {
    return Optional.ofNullable(FUNCTIONS.get(Words.normal(name)));
  }

  /** The function with this name; an unknown name is refused with the nearest. */
  public static Function get(String name) {
    return get("function", name);
  }

  static Function get(String parameter, String name) {
    return find(name)
        .orElseThrow(
            () ->
                Refusal.of(
                    parameter,
                    name,
                    "there is no such function, and the nearest is "
                        + Words.nearest(Words.normal(name), FUNCTIONS.keySet())));
  }
}
