package jointure.functions;

import java.util.List;

/** The functions that fit a model to numbers typed in a sheet. */
final class FitFunctions {
  private FitFunctions() {}

  static List<Function> all() {
    return List.of();
  }
}
