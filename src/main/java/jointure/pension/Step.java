package jointure.pension;

/**
 * What can happen within a span in which every rate is smooth.
 *
 * @param first the youngest cohort that can be married to the member
 * @param end one past the oldest
 * @param survival of the spouses
 * @param deaths of the member
 * @param earlyShares the basis's distribution over those cohorts at the early instant
 * @param lateShares the same at the late instant
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
record Step(
    Span span,
    int first,
    int end,
    Survival survival,
    Deaths deaths,
    double[] earlyShares,
    double[] lateShares) {}
