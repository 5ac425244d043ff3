package jointure.pension;

/** A marital basis for members of one sex: whether they are married at each age, and to whom. */
public sealed interface Marriage permits MarriageRates, MarriedShares {
  /** The member's whole age at which the basis begins. */
  int startAge();

  /** The spouse's age: at the wedding for rates, and among current spouses for shares. */
  SpouseAges spouses();
}
