package jointure.pension;

import java.util.function.DoubleUnaryOperator;

/**
 * A basis observed directly. It values members of unknown status only, and the spouse's mortality
 * does not change it.
 *
 * @param startAge the youngest member that it covers
 * @param share the probability that a member of an exact age is married; smooth between birthdays
 * @param spouses the age of a married member's spouse
 */
public record MarriedShares(int startAge, DoubleUnaryOperator share, SpouseAges spouses)
    implements Marriage {}
