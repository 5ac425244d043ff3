package jointure.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import jointure.interest.Interest;
import jointure.interest.ParametricCurve;
import jointure.mortality.Fractional;
import jointure.mortality.MakehamLaw;
import jointure.mortality.Projection;
import jointure.mortality.Sex;
import jointure.pension.MaritalSimulation.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against simulated marital histories, within four standard errors. */
class SimulationTest {
  private static final Interest CURVE = ParametricCurve.POLAND_2015;

  static Stream<Arguments> members() {
    PensionBasis table = Bases.of(Bases.ROUGH, Sex.FEMALE, Fractional.UDD, Projection.NONE);
    PensionBasis improving =
        Bases.of(MakehamLaw.G82, Sex.MALE, Fractional.UDD, Bases.improving(0.015));
    return Stream.of(
        Arguments.of(Bases.g82(Sex.MALE), Member.unknown(40), 500_000),
        Arguments.of(Bases.g82(Sex.MALE), Member.single(33.3), 500_000),
        Arguments.of(table, Member.unknown(58.71), 500_000),
        Arguments.of(table, Member.married(45.2, 49.9), 500_000),
        Arguments.of(improving, Member.unknown(50.5), 60_000));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("members")
  void liabilitiesAgree(PensionBasis basis, Member member, int histories) {
    MaritalSimulation simulation = new MaritalSimulation(basis, member, CURVE, 1);
    for (SpousePension pension :
        new SpousePension[] {
          SpousePension.LIFE, SpousePension.term(67), SpousePension.lump(70.5).withOmega(85)
        }) {
      assertAgrees(
          new PensionPricer(basis).liability(member, pension, CURVE),
          simulation.liability(pension, histories));
    }
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("members")
  void marriagesAgree(PensionBasis basis, Member member, int histories) {
    MaritalSimulation simulation = new MaritalSimulation(basis, member, CURVE, 2);
    SpouseDistribution spouses = new PensionPricer(basis).spouses(member, 27.4);
    assertAgrees(spouses.married(), simulation.married(27.4, histories));
    assertAgrees(
        spouses.married() * spouses.meanAge().orElseThrow(),
        simulation.spouseAgeIfMarried(27.4, histories));
  }

  private static void assertAgrees(double solved, Estimate simulated) {
    assertThat(simulated.error()).isLessThan(0.01 * solved);
    assertThat(solved).isCloseTo(simulated.mean(), within(4 * simulated.error()));
  }
}
