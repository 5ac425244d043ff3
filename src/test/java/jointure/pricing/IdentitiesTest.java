package jointure.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jointure.Calls;
import jointure.copula.Copula;
import jointure.copula.Copulas;
import jointure.copula.Family;
import jointure.interest.FlatRate;
import jointure.interest.Interest;
import jointure.mortality.DeathRates;
import jointure.mortality.Fractional;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Mortality;
import jointure.mortality.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Actuarial identities, on seeded random couples under every family and kind of reference. */
class IdentitiesTest {
  private static final Interest FOUR_PERCENT = FlatRate.effective(0.04);

  private final SplittableRandom random = new SplittableRandom(11);

  private Life anyLife() {
    DeathRates rates =
        random.nextBoolean()
            ? MakehamLaw.SULT
            : Calls.CALCULATOR.library().table("lower-silesia-2011-implied").value().male();
    Mortality mortality =
        new Mortality(
            rates,
            Fractional.values()[random.nextInt(3)],
            random.nextDouble(0.7, 1.2),
            0,
            Projection.NONE);
    return Life.aged(
        random.nextBoolean() ? random.nextInt(60, 100) : random.nextDouble(60, 99), mortality);
  }

  private List<Lives> couples(Family family, int count) {
    List<Lives> couples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Copula plain = family.withTau(Copulas.anyTau(family, random));
      Copula copula = random.nextBoolean() ? plain : plain.rotated();
      Life x = anyLife();
      Life y = anyLife();
      Dependence dependence;
      if (i % 3 == 0) {
        dependence = new Dependence.Yearly(copula);
      } else if (i % 3 == 1 || copula.tau() < 0) {
        dependence = new Dependence.FromAges(copula, x.age(), y.age());
      } else {
        dependence = new Dependence.FromAges(copula, 0, 30);
      }
      couples.add(dependence.couple(x, y));
    }
    return couples;
  }

  @ParameterizedTest
  @EnumSource
  void statesAreProbabilitiesThatSumToOne(Family family) {
    for (Lives lives : couples(family, 60)) {
      double t = random.nextDouble(0, 45);
      double[] p =
          IntStream.rangeClosed(1, 4)
              .mapToDouble(s -> lives.expected(Shares.ofState(s), t))
              .toArray();
      assertThat(Arrays.stream(p).boxed()).allSatisfy(each -> assertThat(each).isBetween(0.0, 1.0));
      assertThat(Arrays.stream(p).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource
  void statusesAddUpWithinOneCouple(Family family) {
    for (Lives lives : couples(family, 12)) {
      ToDoubleFunction<Status> value =
          status ->
              Pricer.annuity(Contract.of(status).paid(2, Timing.ARREARS), lives, FOUR_PERCENT);
      double joint = value.applyAsDouble(Status.JOINT);
      double y = value.applyAsDouble(Status.Y);
      assertThat(joint + value.applyAsDouble(Status.LAST))
          .isCloseTo(value.applyAsDouble(Status.X) + y, within(1e-11));
      assertThat(value.applyAsDouble(Status.Y_AFTER_X)).isCloseTo(y - joint, within(1e-11));
    }
  }

  @ParameterizedTest
  @EnumSource
  void wholeLifeInsuranceAtNoInterestIsOne(Family family) {
    for (Lives lives : couples(family, 12)) {
      Status status = Status.values()[random.nextInt(4)];
      Contract contract = Contract.of(status).paid(1 + random.nextInt(4), Timing.ADVANCE);
      assertThat(Pricer.insurance(contract, lives, new FlatRate(0))).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENCE", "GUMBEL", "CLAYTON", "COMONOTONE"})
  void insuranceIsOneLessDiscountTimesAnnuity(Family family) {
    for (Lives lives : couples(family, 6)) {
      Contract yearly = Contract.of(Status.LAST);
      Contract continuous = yearly.paid(1, Timing.CONTINUOUS);
      assertThat(Pricer.insurance(yearly, lives, FOUR_PERCENT))
          .isCloseTo(1 - 0.04 / 1.04 * Pricer.annuity(yearly, lives, FOUR_PERCENT), within(1e-12));
      assertThat(Pricer.insurance(continuous, lives, FOUR_PERCENT))
          .isCloseTo(
              1 - Math.log(1.04) * Pricer.annuity(continuous, lives, FOUR_PERCENT), within(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GUMBEL", "CLAYTON", "FRANK", "AMH", "JOE", "FGM", "GAUSSIAN"})
  void pricesMeetIndependenceContinuously(Family family) {
    String call = "annuity?x=70&y=66.5&status=last&table=sult&interest=0.03&ref=30";
    String near = "&copula=" + family.label() + "&alpha=" + (family.independentAlpha() + 1e-11);
    assertThat(Calls.number(call + near)).isCloseTo(Calls.number(call), within(1e-9));
  }

  @Test
  void frechetBoundsEncloseEveryFamilyFromEntry() {
    String call = "annuity?x=72&y=68&status=joint&table=sult&interest=0.03&ref=entry&copula=";
    for (Family family : Family.values()) {
      assertThat(Calls.number(call + family.label() + "&tau=" + Copulas.anyTau(family, random)))
          .isBetween(Calls.number(call + "countermonotone"), Calls.number(call + "comonotone"));
    }
  }
}
