package jointure.fit;

/** Hears how far a long fit has come. It may be called from several threads at once. */
@FunctionalInterface
public interface Progress {
  /** Tells nobody. */
  Progress NONE = share -> {};

  /** Another share of the whole, in (0, 1], is done. */
  void advance(double share);
}
