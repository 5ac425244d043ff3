package jointure.pension;

import java.util.function.DoubleUnaryOperator;
import jointure.mortality.BySex;

/**
 * A basis of intensities, from which the married share and the spouses' ages follow. Each function
 * takes the member's exact age, is read only past the start age, and is smooth between birthdays.
 *
 * @param startAge nobody marries or divorces before this age
 * @param marriage the yearly intensity at which a single member marries, for the first time or not
 * @param divorce the yearly intensity at which a marriage ends in divorce
 * @param fastest about the largest sum of the two intensities, which sets the solver's step
 * @param spouses the age of a new spouse
 */
public record MarriageRates(
    int startAge,
    DoubleUnaryOperator marriage,
    DoubleUnaryOperator divorce,
    double fastest,
    SpouseAges spouses)
    implements Marriage {
  /** Nobody marries or divorces: only a spouse who is known today can be paid. */
  public static final MarriageRates NONE =
      new MarriageRates(0, age -> 0, age -> 0, 0, SpouseAges.fixedGap(0));

  /** Illustrative: in the style of the Danish G82 basis, and not checked against its text. */
  public static final BySex<Marriage> G82_STYLE =
      new BySex<>(
          new MarriageRates(
              15,
              x -> 0.15 * bell(x - 28, 28 * (x - 15)),
              x -> 0.012 * bell(x - 15, 1600),
              0.16,
              new SpouseAges(x -> 8 - 0.385 * x, x -> (0.21 - 1 / (x - 10)) * x, 2)),
          new MarriageRates(
              12,
              x -> 0.13 * bell(x - 24, 20 * (x - 12)),
              x -> 0.02 * bell(x - 12, 2100),
              0.15,
              new SpouseAges(x -> 4 - 0.085 * x, x -> (0.21 - 1 / (x - 7)) * x, 2)));

  private static double bell(double distance, double width) {
    return Math.exp(-Math.log(10) * distance * distance / width);
  }

  /** The fate of one existing marriage: the same divorces, and no weddings. */
  MarriageRates ofExistingMarriage(double gap) {
    return new MarriageRates(startAge, NONE.marriage, divorce, fastest, SpouseAges.fixedGap(gap));
  }
}
