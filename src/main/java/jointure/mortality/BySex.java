package jointure.mortality;

/**
 * One value for men and one for women.
 *
 * @param <T> a table, law or scale
 */
public record BySex<T>(T male, T female) {
  /** One value that serves either sex. */
  public static <T> BySex<T> unisex(T value) {
    return new BySex<>(value, value);
  }

  public T of(Sex sex) {
    return sex == Sex.MALE ? male : female;
  }

  /** Whether the choice of sex can change a result. */
  public boolean differs() {
    return !male.equals(female);
  }
}
