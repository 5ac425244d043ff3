package jointure.interest;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Random interest with a continuously compounded spread on top. */
record RandomSpread(RandomInterest base, double spread) implements RandomInterest {
  @Override
  public double discount(double t) {
    return base.discount(t) * Math.exp(-spread * t);
  }

  @Override
  public double spot(double t) {
    return base.spot(t) + spread;
  }

  @Override
  public DoubleUnaryOperator relativeCovariance(double t) {
    return base.relativeCovariance(t);
  }

  @Override
  public Paths paths(double[] times) {
    Paths plain = base.paths(times);
    double[] factors = Arrays.stream(times).map(t -> Math.exp(-spread * t)).toArray();
    return (normal, discounts, count) -> {
      plain.draw(normal, discounts, count);
      for (int i = 0; i < count; i++) {
        discounts[i] *= factors[i];
      }
    };
  }
}
