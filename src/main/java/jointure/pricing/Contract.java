package jointure.pricing;

import jointure.Refusal;
import jointure.mortality.Years;

/**
 * The terms of an annuity of 1 a year. Times are in years.
 *
 * @param status who must be alive
 * @param survivorX under {@link Status#LAST}, the share paid while only x lives; in [0, 1]
 * @param survivorY likewise for y
 * @param frequency payments a year, from 1 to 365
 * @param timing when in each period a payment falls
 * @param defer the time from the start of the contract to the start of the first period
 * @param term how long payments last at most, from the first period; infinite for life
 * @param guarantee how long, from the first period, payments are made whoever is alive
 * @param escalation the rise at each anniversary of the first period, as a fraction
 * @param omega the age at which payments stop; infinite for none
 * @param elapsed how long ago the contract started
 */
public record Contract(
    Status status,
    double survivorX,
    double survivorY,
    int frequency,
    Timing timing,
    double defer,
    double term,
    double guarantee,
    double escalation,
    double omega,
    double elapsed) {
  public static final int MOST_FREQUENT = 365;

  /** The longest deferral, guarantee or time since the start. */
  public static final int LONGEST = 150;

  public Contract {
    Refusal.unless(survivorX >= 0 && survivorX <= 1, "survivor_x", survivorX, "it lies in [0, 1]");
    Refusal.unless(survivorY >= 0 && survivorY <= 1, "survivor_y", survivorY, "it lies in [0, 1]");
    Refusal.unless(
        frequency >= 1 && frequency <= MOST_FREQUENT,
        "frequency",
        frequency,
        "it lies in [1, 365]");
    checkYears("defer", defer);
    checkYears("guarantee", guarantee);
    checkYears("elapsed", elapsed);
    Refusal.unless(term >= 0, "term", term, "it is at least 0");
    Refusal.unless(omega >= 0, "omega", omega, "it is at least 0");
    Refusal.unless(Math.abs(escalation) < 1, "escalation", escalation, "a rate lies in (-1, 1)");
    Refusal.unless(
        guarantee == 0 || !status.isReversionary(),
        "guarantee",
        guarantee,
        "a reversionary status takes no guarantee");
  }

  /** A new contract, paid yearly in advance for life. The other methods each change one term. */
  public static Contract of(Status status) {
    double never = Double.POSITIVE_INFINITY;
    return new Contract(status, 1, 1, 1, Timing.ADVANCE, 0, never, 0, 0, never, 0);
  }

  public Contract withSurvivorShares(double forX, double forY) {
    return new Contract(
        status, forX, forY, frequency, timing, defer, term, guarantee, escalation, omega, elapsed);
  }

  public Contract paid(int timesAYear, Timing when) {
    return new Contract(
        status,
        survivorX,
        survivorY,
        timesAYear,
        when,
        defer,
        term,
        guarantee,
        escalation,
        omega,
        elapsed);
  }

  /** Sets the three periods, which are all in years. */
  public Contract withPeriods(double deferred, double lasting, double guaranteed) {
    return new Contract(
        status,
        survivorX,
        survivorY,
        frequency,
        timing,
        deferred,
        lasting,
        guaranteed,
        escalation,
        omega,
        elapsed);
  }

  public Contract withEscalation(double rate) {
    return new Contract(
        status, survivorX, survivorY, frequency, timing, defer, term, guarantee, rate, omega,
        elapsed);
  }

  /** The same contract, this many years after its start. */
  public Contract inForceFor(double years) {
    return new Contract(
        status,
        survivorX,
        survivorY,
        frequency,
        timing,
        defer,
        term,
        guarantee,
        escalation,
        omega,
        years);
  }

  public Shares shares() {
    return status.shares(survivorX, survivorY);
  }

  /** The time from today to the start of the first period; negative once that has passed. */
  public double start() {
    return Years.snap(defer - elapsed);
  }

  private static void checkYears(String parameter, double years) {
    Refusal.unless(years >= 0 && years <= LONGEST, parameter, years, "it lies in [0, 150]");
  }
}
