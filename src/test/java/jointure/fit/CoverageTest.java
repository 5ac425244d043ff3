package jointure.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Intervals cover, and tests reject, at about their stated rates on data from known models. */
class CoverageTest {
  private static final int SAMPLES = 200;

  @ParameterizedTest(name = "{0} {1}: {3} pairs, resamples of at most {4}, whole years {5}")
  @CsvSource({
    "CML, gumbel, 0.3, 200, 2500, false",
    "CML, clayton, 0.3, 200, 2500, true",
    "CML, frank, -0.3, 2000, 200, false",
    "TAU, survival-clayton, 0.3, 200, 2500, false",
    "TAU, amh, 0.15, 200, 2500, true"
  })
  void completePairs(
      CopulaMethod method, String name, double tau, int size, int mostPairs, boolean rounded) {
    Dependence truth = Simulation.withTau(Simulation.model(name), tau);
    List<Fit<Dependence>> fits =
        Coverage.pairs(method, truth, size, rounded, new Bootstrap(59, 0, mostPairs), SAMPLES);
    Coverage.check(fits, "alpha", truth.alpha());
    assertThat(Coverage.rejected(fits, Statistic.GOF_P_VALUE)).isBetween(0.01, 0.1);
  }

  @ParameterizedTest
  @CsvSource({"frank, 0.35", "clayton, 0.25"})
  void censoredCouples(String name, double tau) {
    Dependence truth = Simulation.withTau(Simulation.model(name), tau);
    List<Fit<JointLaw>> fits = Coverage.couples(truth, truth.form(), 500, SAMPLES);
    Coverage.check(fits, "m_x", 85);
    Coverage.check(fits, "s_x", 10);
    Coverage.check(fits, "m_y", 89);
    Coverage.check(fits, "s_y", 8);
    Coverage.check(fits, "alpha", truth.alpha());
  }

  @ParameterizedTest
  @CsvSource({"fgm", "gumbel"})
  void theLikelihoodRatioRarelyFindsDependenceWhereThereIsNone(String name) {
    List<Fit<JointLaw>> fits =
        Coverage.couples(Dependence.NONE, Simulation.model(name), 400, SAMPLES);
    assertThat(Coverage.rejected(fits, Statistic.LR_P_VALUE)).isBetween(0.01, 0.1);
  }
}
