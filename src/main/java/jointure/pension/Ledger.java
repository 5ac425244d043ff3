package jointure.pension;

/** Receives expected payments. A continuous payment arrives as two amounts in each step. */
@FunctionalInterface
interface Ledger {
  /** An expected amount at a time, in years from today. */
  void pay(double time, double amount);
}
