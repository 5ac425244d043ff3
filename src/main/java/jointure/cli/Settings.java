package jointure.cli;

import java.util.Map;
import jointure.Refusal;

/** Arguments of the form NAME=VALUE. */
final class Settings {
  private Settings() {}

  static Map.Entry<String, String> pair(String argument) {
    int equals = argument.indexOf('=');
    if (equals < 1) {
      throw new Refusal("\"" + Refusal.excerpt(argument) + "\" is refused: write NAME=VALUE.");
    }
    return Map.entry(argument.substring(0, equals), argument.substring(equals + 1));
  }
}
