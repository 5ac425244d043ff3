package jointure.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import jointure.Calls;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Couples drawn from a shared frailty (Marshall and Olkin, 1988), with Gompertz ages at death. It
 * evaluates no copula, no derivative and no survival probability, so it shares no formula with the
 * pricer.
 */
class CoupleSimulationTest {
  private static final String BASIS =
      "&table_x=gompertz(84;10)&table_y=gompertz(89;8)&ref=50&interest=0.03";
  private static final int COUPLES = 600_000;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(17L);

  @ParameterizedTest
  @CsvSource({"clayton,2", "survival-clayton,1.5", "gumbel,1.8", "survival-gumbel,2.5"})
  void agreesWithLastSurvivorAndWidow(String copula, double alpha) {
    StreamingStatistics lastSurvivor = new StreamingStatistics();
    StreamingStatistics reduced = new StreamingStatistics();
    StreamingStatistics widow = new StreamingStatistics();
    for (int i = 0; i < COUPLES; i++) {
      double[] ranks = ranks(copula, alpha);
      double x = ageAtDeath(ranks[0], 84, 10);
      double y = ageAtDeath(ranks[1], 89, 8);
      if (x > 70 && y > 67) {
        double both = certain(Math.min(x - 70, y - 67));
        double either = certain(Math.max(x - 70, y - 67));
        lastSurvivor.addValue(either);
        reduced.addValue(both + 0.6 * (either - both));
      }
      if (Math.abs(x - 78) < 0.25 && y > 76) {
        widow.addValue(certain(y - 76));
      }
    }
    String model = BASIS + "&status=last&copula=" + copula + "&alpha=" + alpha;
    agrees("annuity?x=70&y=67" + model, lastSurvivor);
    agrees("annuity?x=70&y=67&survivor=0.6" + model, reduced);
    agrees("annuity?died_x=78&y=76" + model, widow);
    assertThat(Calls.number("stdev?x=70&y=67&survivor=0.6" + model))
        .isCloseTo(reduced.getStandardDeviation(), withinPercentage(0.5));
  }

  private static void agrees(String call, StreamingStatistics sample) {
    double error = sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
    assertThat(Calls.number(call)).as(call).isCloseTo(sample.getMean(), within(3.5 * error));
  }

  /** The two lives' places in their distributions of age at death. */
  private double[] ranks(String copula, double alpha) {
    boolean clayton = copula.endsWith("clayton");
    double frailty =
        clayton
            ? AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / alpha, 1).sample()
            : stable(1 / alpha);
    double[] ranks = new double[2];
    for (int life = 0; life < 2; life++) {
      double ratio = exponential() / frailty;
      double rank =
          clayton ? Math.pow(1 + ratio, -1 / alpha) : Math.exp(-Math.pow(ratio, 1 / alpha));
      ranks[life] = copula.startsWith("survival") ? 1 - rank : rank;
    }
    return ranks;
  }

  /** A positive stable variable, by Kanter's representation. */
  private double stable(double index) {
    double angle = Math.PI * random.nextDouble();
    return Math.sin(index * angle)
        / Math.pow(Math.sin(angle), 1 / index)
        * Math.pow(Math.sin((1 - index) * angle) / exponential(), (1 - index) / index);
  }

  private double exponential() {
    return -Math.log(1 - random.nextDouble());
  }

  private static double ageAtDeath(double rank, double mode, double spread) {
    return mode + spread * Math.log(Math.exp((50 - mode) / spread) - Math.log(1 - rank));
  }

  /** The yearly payments in advance that fall within so many years. */
  private static double certain(double years) {
    return (1 - Math.pow(1.03, -Math.ceil(years))) / (1 - 1 / 1.03);
  }
}
