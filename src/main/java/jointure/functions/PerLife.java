package jointure.functions;

import java.util.List;

/**
 * A parameter that sets both lives, with its forms in _x and _y that set one.
 *
 * @param <T> the typed value
 */
public record PerLife<T>(Parameter<T> both, Parameter<T> x, Parameter<T> y) {
  public static <T> PerLife<T> of(Parameter<T> both) {
    return new PerLife<>(both, forOne(both, "x"), forOne(both, "y"));
  }

  private static <T> Parameter<T> forOne(Parameter<T> both, String letter) {
    return Parameter.of(
        both.name() + "_" + letter, both.type(), both.name() + " for " + letter + " alone");
  }

  /** The one of the three that sets this life in a call. */
  public Parameter<T> of(Person person, Arguments arguments) {
    Parameter<T> own = person == Person.X ? x : y;
    return arguments.has(own) ? own : both;
  }

  public List<Parameter<?>> all() {
    return List.of(both, x, y);
  }
}
