package jointure.functions;

import java.util.List;

/** The function that names a table or a curve typed in a sheet. */
final class DefineFunction {
  private DefineFunction() {}

  static List<Function> all() {
    return List.of();
  }
}
