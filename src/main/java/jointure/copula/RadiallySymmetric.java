package jointure.copula;

/** A copula that treats early and late deaths alike, so that C* is C. */
abstract class RadiallySymmetric extends Copula {
  @Override
  final double upper(Level u, Level v) {
    return lower(u, v);
  }

  @Override
  final double upperSlope(Level u, Level v) {
    return lowerSlope(u, v);
  }

  @Override
  public final Copula rotated() {
    return this;
  }
}
