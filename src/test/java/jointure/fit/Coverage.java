package jointure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Judges an estimator by its fits to many samples from one known model. */
public final class Coverage {
  private Coverage() {}

  /** Fits to samples of complete pairs, whose ages may be rounded down to whole years. */
  public static List<Fit<Dependence>> pairs(
      CopulaMethod method,
      Dependence truth,
      int size,
      boolean rounded,
      Bootstrap like,
      int samples) {
    Gompertz law = new Gompertz(85, 10);
    return IntStream.range(0, samples)
        .parallel()
        .mapToObj(
            seed -> {
              double[][] drawn = Simulation.uniforms(truth, size, random(seed));
              for (double[] column : drawn) {
                Arrays.setAll(column, i -> Simulation.ageAtDeath(law, 50, column[i]));
                Arrays.setAll(column, i -> rounded ? Math.floor(column[i]) : column[i]);
              }
              return new CopulaFitter(
                      method, new Bootstrap(like.replicates(), seed, like.mostPairs()))
                  .fit(new Pairs(drawn[0], drawn[1]), List.of(truth.form()), Progress.NONE)
                  .best();
            })
        .toList();
  }

  /** Fits of one model to samples of an insurer's records. */
  public static List<Fit<JointLaw>> couples(
      Dependence truth, CopulaModel model, int size, int samples) {
    JointLaw law = Simulation.law(truth);
    return IntStream.range(0, samples)
        .parallel()
        .mapToObj(seed -> Simulation.couples(law, size, random(seed)))
        .map(records -> CouplesFitter.fit(records, law.ref(), List.of(model), Progress.NONE).best())
        .toList();
  }

  /** The share of the fits whose p-value is 5% or less. */
  public static double rejected(List<? extends Fit<?>> fits, Statistic test) {
    return fits.stream().filter(fit -> fit.statistic(test) <= 0.05).count() / (double) fits.size();
  }

  /** Neighbouring seeds start a Random at neighbouring values, so they are scrambled first. */
  private static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** The share of the intervals that hold the truth. */
  public static double of(List<? extends Fit<?>> fits, String parameter, double truth) {
    return fits.stream()
            .flatMap(fit -> fit.estimate(parameter).orElseThrow().interval().stream())
            .filter(interval -> interval.contains(truth))
            .count()
        / (double) fits.size();
  }

  /**
   * The intervals cover within three binomial standard errors of 95%, and the bias is under half of
   * the estimates' own spread.
   */
  static void check(List<? extends Fit<?>> fits, String parameter, double truth) {
    assertThat(of(fits, parameter, truth))
        .as("coverage of %s in %s", parameter, fits.get(0).name())
        .isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / fits.size())));
    double bias = fits.stream().mapToDouble(fit -> fit.value(parameter) - truth).sum();
    double squares =
        fits.stream().mapToDouble(fit -> Math.pow(fit.value(parameter) - truth, 2)).sum();
    assertThat(Math.abs(bias) / fits.size())
        .as("bias of %s in %s", parameter, fits.get(0).name())
        .isLessThan(Math.sqrt(squares / fits.size()) / 2);
  }
}
