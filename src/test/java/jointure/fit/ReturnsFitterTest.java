package jointure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReturnsFitterTest {
  private static final List<ReturnModel> BOTH = List.of(ReturnModel.values());

  private static double[] simulate(Autoregression truth, int years, Random random) {
    double[] returns = new double[years];
    double last = truth.mu();
    for (int k = 0; k < years; k++) {
      last = truth.quantile(last, random.nextGaussian());
      returns[k] = last;
    }
    return returns;
  }

  @ParameterizedTest
  @EnumSource
  void intervalsCoverTheTrueModel(ReturnModel model) {
    Random random = new Random(1);
    Autoregression truth = new Autoregression(model, 0.05, 0.3, 0.08);
    List<Fit<Autoregression>> fits =
        IntStream.range(0, 1000)
            .mapToObj(i -> ReturnsFitter.fit(simulate(truth, 100, random), List.of(model)).best())
            .toList();
    Coverage.check(fits, "mu", 0.05);
    Coverage.check(fits, "phi", 0.3);
    Coverage.check(fits, "sigma", 0.08);
  }

  @ParameterizedTest
  @EnumSource
  void aLongSeriesRanksItsOwnModelFirst(ReturnModel model) {
    double[] returns = simulate(new Autoregression(model, 0.05, 0.3, 0.12), 3000, new Random(2));
    assertThat(ReturnsFitter.fit(returns, BOTH).best().name()).isEqualTo(model.label());
  }

  @Test
  void aModelThatPricingWouldRefuseComesLastWhateverItsLikelihood() {
    Autoregression wild = new Autoregression(ReturnModel.AR1, 0.1, 0, 0.22);
    Ranking<Autoregression> ranking = ReturnsFitter.fit(simulate(wild, 500, new Random(3)), BOTH);
    assertThat(ranking.fits()).extracting(Fit::name).containsExactly("ar1-log", "ar1");
    assertThat(ranking.fits().get(1).objection().orElseThrow()).contains("-100%");
    assertThat(ranking.fits().get(1).statistic(Statistic.AIC))
        .isLessThan(ranking.best().statistic(Statistic.AIC));
  }

  @Test
  void refusesSeriesThatSayNothing() {
    assertThatThrownBy(() -> ReturnsFitter.fit(new double[] {0.1, 0.2, 0.1}, BOTH))
        .hasMessage("Too few returns for an estimate: 3, and 5 in consecutive years are needed.");
    assertThatThrownBy(() -> ReturnsFitter.fit(new double[] {.04, .04, .04, .04, .04}, BOTH))
        .hasMessageStartingWith("The returns are constant");
    assertThatThrownBy(() -> ReturnsFitter.fit(new double[] {.01, .02, .05, .09, .2, .5}, BOTH))
        .hasMessageContaining("no mean to revert to");
  }
}
