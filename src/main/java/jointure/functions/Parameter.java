package jointure.functions;

import java.util.Optional;

/**
 * One named input of a function.
 *
 * @param summary its meaning and unit, as a phrase for the manual and the page
 * @param fallback the default, if there is one
 * @param fallbackText the default as it would be written; empty if there is none
 * @param <T> the typed value
 */
public record Parameter<T>(
    String name, String summary, ValueType<T> type, Optional<T> fallback, String fallbackText) {
  /** A parameter with no default. */
  public static <T> Parameter<T> of(String name, ValueType<T> type, String summary) {
    return new Parameter<>(name, summary, type, Optional.empty(), "");
  }

  /** The same parameter, with a default. */
  public Parameter<T> orElse(String text) {
    return new Parameter<>(name, summary, type, Optional.of(read(text)), text);
  }

  Parameter<T> withoutDefault() {
    return of(name, type, summary);
  }

  /** The typed value of trimmed, non-empty text. */
  public T read(String text) {
    return type.reader().read(name, text);
  }
}
