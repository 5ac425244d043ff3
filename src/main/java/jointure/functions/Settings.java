package jointure.functions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jointure.Refusal;

/** Arguments of the form NAME=VALUE. */
public final class Settings {
  private Settings() {}

  public static Map.Entry<String, String> pair(String argument) {
    int equals = argument.indexOf('=');
    if (equals < 1) {
      throw new Refusal("\"" + Refusal.excerpt(argument) + "\" is refused: write NAME=VALUE.");
    }
    return Map.entry(argument.substring(0, equals).strip(), argument.substring(equals + 1));
  }

  /** The pairs in their order; a name that is set twice is refused. */
  public static Map<String, String> of(List<String> arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      Map.Entry<String, String> pair = pair(argument);
      if (values.put(pair.getKey(), pair.getValue()) != null) {
        throw new Refusal("The input " + Refusal.excerpt(pair.getKey()) + " is set twice.");
      }
    }
    return values;
  }
}
