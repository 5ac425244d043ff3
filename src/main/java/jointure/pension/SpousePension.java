package jointure.pension;

import java.util.stream.DoubleStream;
import jointure.Refusal;

/**
 * A benefit of 1 to whoever is married to the member when the member dies.
 *
 * @param product what is paid
 * @param until the spouse's age at which a term pension ends or a lump sum is due; infinite for a
 *     lifelong pension
 * @param omega the spouse's age past which nothing is paid; infinite for none
 */
public record SpousePension(Product product, double until, double omega) {
  /** A pension for the spouse's life. */
  public static final SpousePension LIFE =
      new SpousePension(Product.LIFE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The form of the benefit. */
  public enum Product {
    /** 1 a year, paid continuously while the spouse lives. */
    LIFE,
    /** The same, until the spouse reaches an age. */
    TERM,
    /** 1 when the spouse reaches an age, or at the member's death if that is later. */
    LUMP
  }

  public SpousePension {
    boolean lifelong = product == Product.LIFE;
    Refusal.unless(
        until >= 0 && Double.isInfinite(until) == lifelong,
        "until",
        until,
        lifelong ? "a lifelong pension has no end" : "it is an age of 0 or more");
    Refusal.unless(omega > 0, "omega", omega, "it is an age above 0");
  }

  public static SpousePension term(double until) {
    return new SpousePension(Product.TERM, until, Double.POSITIVE_INFINITY);
  }

  public static SpousePension lump(double at) {
    return new SpousePension(Product.LUMP, at, Double.POSITIVE_INFINITY);
  }

  public SpousePension withOmega(double age) {
    return new SpousePension(product, until, age);
  }

  boolean isLump() {
    return product == Product.LUMP;
  }

  /** The age from which a widowed spouse is owed nothing more. */
  double lastAge() {
    return Math.min(until, omega);
  }

  /** The spouse's ages at which payments start or stop. */
  double[] cuts() {
    DoubleStream ages = isLump() ? DoubleStream.of(until, omega) : DoubleStream.of(lastAge());
    return ages.filter(Double::isFinite).toArray();
  }
}
