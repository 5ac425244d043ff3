package jointure.functions;

import java.util.List;

/** The functions of spouse's pensions. */
final class PensionFunctions {
  private PensionFunctions() {}

  static List<Function> all() {
    return List.of();
  }
}
