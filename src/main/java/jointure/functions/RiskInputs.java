package jointure.functions;

import java.util.List;
import jointure.pricing.Distribution;
import jointure.pricing.Simulation;

/** The parameters of a distribution's tail and of its simulation. */
final class RiskInputs {
  static final Parameter<Double> LEVEL =
      Parameter.of(
          "level",
          ValueType.number("a probability in (0, 1), such as 0.995 or 99.5%", p -> p > 0 && p < 1),
          "the probability of a present value no higher than the quantile");
  static final Parameter<Integer> PATHS =
      Parameter.of(
              "paths",
              ValueType.whole(Simulation.FEWEST_PATHS, Simulation.MOST_PATHS),
              "how many to simulate, under random interest")
          .orElse("100000");
  static final Parameter<Long> SEED =
      Parameter.of(
              "seed",
              ValueType.number(
                      "a whole number of at most 15 digits",
                      n -> n == Math.rint(n) && Math.abs(n) < 1e15)
                  .map(Double::longValue),
              "the same seed gives the same digits")
          .orElse("1");

  static final List<Parameter<?>> ALL = List.of(LEVEL, PATHS, SEED);

  private RiskInputs() {}

  static Distribution distribution(Arguments a) {
    return Distribution.of(
        ContractInputs.contract(a),
        LivesInputs.lives(a),
        InterestInputs.interest(a),
        new Simulation(a.get(PATHS), a.get(SEED)));
  }
}
