package jointure.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import jointure.interest.FlatRate;
import jointure.interest.Interest;
import jointure.mortality.Fractional;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Sex;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With constant intensities, g relaxes exponentially and the liabilities follow by integration. */
class ClosedFormsTest {
  private static final double GAMMA = 0.1;
  private static final double SIGMA = 0.02;
  private static final double Q = 0.03;
  private static final double MU = 0.04;
  private static final double DELTA = 0.03;
  private static final double K = GAMMA + SIGMA + Q;
  private static final double SETTLED = GAMMA / K;
  private static final Interest INTEREST = new FlatRate(DELTA);
  private static final Percentage ONE_IN_A_MILLION = withinPercentage(1e-4);
  private static final SpouseAges YOUNGER = new SpouseAges(x -> -3, x -> 4, 4);
  private static final PensionPricer PRICER =
      pricer(new MarriageRates(20, x -> GAMMA, x -> SIGMA, GAMMA + SIGMA, YOUNGER));

  private static PensionPricer pricer(Marriage marriage) {
    return new PensionPricer(new PensionBasis(Bases.constant(MU), Bases.constant(Q), marriage));
  }

  private static double life(double marriedToday) {
    return MU
        / (DELTA + Q)
        * (SETTLED / (DELTA + MU) + (marriedToday - SETTLED) / (DELTA + MU + K));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 7, 41.77})
  void theMarriedShareRelaxes(double t) {
    double decay = Math.exp(-K * t);
    assertThat(PRICER.spouses(Member.single(40.2), t).married())
        .isCloseTo(SETTLED * (1 - decay), within(1e-7));
    assertThat(PRICER.spouses(Member.married(40.2, 31.9), t).married())
        .isCloseTo(SETTLED + (1 - SETTLED) * decay, within(1e-7));
    assertThat(PRICER.spouses(Member.unknown(24.5), t).married())
        .isCloseTo(SETTLED * (1 - decay * Math.exp(-K * 4.5)), within(1e-7));
  }

  @Test
  void aLifelongPensionFromEachStatus() {
    assertThat(life(0)).isCloseTo(4.329004329, within(1e-9));
    assertThat(life(1)).isCloseTo(7.359307359, within(1e-9));
    assertThat(PRICER.liability(Member.single(40), SpousePension.LIFE, INTEREST))
        .isCloseTo(life(0), ONE_IN_A_MILLION);
    assertThat(PRICER.liability(Member.married(40.4, 37.1), SpousePension.LIFE, INTEREST))
        .isCloseTo(life(1), ONE_IN_A_MILLION);
    assertThat(PRICER.liability(Member.unknown(26.25), SpousePension.LIFE, INTEREST))
        .isCloseTo(life(SETTLED * -Math.expm1(-K * 6.25)), ONE_IN_A_MILLION);
  }

  @Test
  void aTermPensionAndALumpSumAt67() {
    assertThat(PRICER.liability(Member.single(40), SpousePension.term(67), INTEREST))
        .isCloseTo(2.090296680, ONE_IN_A_MILLION);
    assertThat(PRICER.liability(Member.single(40), SpousePension.lump(67), INTEREST))
        .isCloseTo(0.1343224589, ONE_IN_A_MILLION);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 37.1, 37.11, 66.66, 140})
  void aLumpSumBuysTheRestOfALifelongPension(double until) {
    Member member = Member.married(40.4, 37.1);
    double lump = PRICER.liability(member, SpousePension.lump(until), INTEREST);
    double term = PRICER.liability(member, SpousePension.term(until), INTEREST);
    assertThat(lump / (DELTA + Q) + term).isCloseTo(life(1), ONE_IN_A_MILLION);
  }

  @Test
  void aGivenShareNeedsNoHistory() {
    for (SpouseAges ages : new SpouseAges[] {YOUNGER, SpouseAges.fixedGap(-3)}) {
      PensionPricer given = pricer(new MarriedShares(20, x -> 0.8, ages));
      Member member = Member.unknown(51.3);
      assertThat(given.liability(member, SpousePension.LIFE, INTEREST))
          .isCloseTo(0.8 * MU / (DELTA + Q) / (DELTA + MU), ONE_IN_A_MILLION);
      assertThat(given.rate(member, SpousePension.LIFE, 12.6))
          .isCloseTo(
              0.8 * MU * (Math.exp(-Q * 12.6) - Math.exp(-MU * 12.6)) / (MU - Q), ONE_IN_A_MILLION);
      assertThat(given.spouses(member, 10).married()).isCloseTo(0.8, within(1e-8));
      assertThat(given.spouses(member, 10).meanAge()).hasValueCloseTo(58.3, within(1e-7));
    }
  }

  @Test
  void aKnownSpousesLumpSumHasAPointPaymentInItsYear() {
    PensionPricer pricer = pricer(MarriageRates.NONE);
    Member member = Member.married(60, 57);
    double[] years = pricer.cashflow(member, SpousePension.lump(67));
    double point = -Math.expm1(-MU * 10) * Math.exp(-Q * 10);
    double atOnce = MU / (MU + Q) * Math.exp(-(MU + Q) * 10) * -Math.expm1(-MU - Q);
    assertThat(Arrays.copyOf(years, 10)).containsOnly(0);
    assertThat(years[10]).isCloseTo(point + atOnce, ONE_IN_A_MILLION);
    assertThat(pricer.rate(member, SpousePension.lump(67), 9.999)).isZero();
    assertThat(pricer.rate(member, SpousePension.lump(67), 10))
        .isCloseTo(MU * Math.exp(-(MU + Q) * 10), ONE_IN_A_MILLION);
  }

  @Test
  void aKnownSpouseAloneHasTheReversionaryAnnuity() {
    Member member = Member.married(40, 37);
    PensionBasis plain = Bases.with(Bases.g82(Sex.MALE), MarriageRates.NONE);
    PensionBasis improving =
        Bases.with(
            Bases.of(MakehamLaw.G82, Sex.MALE, Fractional.UDD, Bases.improving(0.015)),
            MarriageRates.NONE);
    assertThat(new PensionPricer(plain).liability(member, SpousePension.LIFE, INTEREST))
        .isCloseTo(3.828122681, within(2e-8));
    assertThat(new PensionPricer(improving).liability(member, SpousePension.LIFE, INTEREST))
        .isCloseTo(3.960362123, within(1e-7));
  }
}
