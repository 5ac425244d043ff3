package jointure.functions;

/**
 * A parameter's value that is either a model written out or the name of stored data.
 *
 * @param <T> the model
 */
@FunctionalInterface
public interface Source<T> {
  /** The model. Stored data goes through {@link Arguments#use}, so that the call is audited. */
  T resolve(Arguments arguments);
}
