package jointure.pricing;

/** When in each period a payment falls. */
public enum Timing {
  ADVANCE,
  ARREARS,
  /** The limit of ever more frequent payments. */
  CONTINUOUS
}
