package jointure.pension;

/**
 * The probability, for each cohort of a step, that a living member is married to it. The step's
 * first cohort is at index 0.
 *
 * @param early at the step's early instant
 * @param late at its late instant
 * @param after at its end
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
record Couples(double[] early, double[] late, Married after) {}
