package jointure.functions;

import java.util.List;
import java.util.Map;
import jointure.Version;

/**
 * What an auditor needs to reproduce a result.
 *
 * @param inputs every parameter that the function reads, after the basis and the defaults
 * @param data the stored data that was used
 */
public record Description(Map<String, String> inputs, List<Data> data) {
  /** A table, curve, scale or basis. The fingerprint changes whenever its content does. */
  public record Data(String name, String origin, String fingerprint) {}

  /** One line that fits in a cell. */
  public String text() {
    StringBuilder text = new StringBuilder("Jointure " + Version.NUMBER + " |");
    inputs.forEach(
        (name, value) ->
            text.append(' ').append(name).append('=').append(oneLine(value)).append(','));
    text.setLength(text.length() - (inputs.isEmpty() ? 2 : 1));
    for (Data each : data) {
      text.append(" | ").append(each.name()).append(" [").append(each.fingerprint()).append("]: ");
      text.append(oneLine(each.origin()));
    }
    return text.toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
