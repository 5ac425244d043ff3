package jointure.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jointure.Refusal;
import jointure.interest.Interest;
import jointure.math.Work;

/**
 * The value of 1 a year at one anniversary of a new contract, in each state. A state that cannot
 * occur at those ages has no value.
 *
 * @param year whole years since the start
 * @param bothAlive with both alive
 * @param onlyY with x just dead
 * @param onlyX with y just dead; for a contract on one life, that life's reserve
 */
public record Reserves(
    int year, OptionalDouble bothAlive, OptionalDouble onlyY, OptionalDouble onlyX) {

  /** A couple's reserves, each year under the curve that is assumed for that year. */
  public static List<Reserves> project(
      Contract contract, Life x, Life y, Dependence dependence, IntFunction<Interest> curves) {
    List<Reserves> years = new ArrayList<>();
    for (int year : years(contract, dependence.couple(x, y), curves)) {
      Work.checkpoint();
      Life laterX = x.older(year);
      Life laterY = y.older(year);
      Valuation at = new Valuation(contract.inForceFor(year), curves.apply(year));
      years.add(
          new Reserves(
              year,
              at.of(() -> dependence.couple(laterX, laterY)),
              at.of(() -> dependence.afterDeathOfX(laterX.checked("x"), laterY)),
              at.of(() -> dependence.afterDeathOfY(laterX, laterY.checked("y")))));
    }
    return years.stream().filter(Reserves::isPossible).toList();
  }

  /** The reserves of a contract on one life. */
  public static List<Reserves> project(Contract contract, Life x, IntFunction<Interest> curves) {
    List<Reserves> years = new ArrayList<>();
    for (int year : years(contract, Lives.one(x), curves)) {
      Valuation at = new Valuation(contract.inForceFor(year), curves.apply(year));
      OptionalDouble none = OptionalDouble.empty();
      years.add(new Reserves(year, none, none, at.of(() -> Lives.one(x.older(year)))));
    }
    return years.stream().filter(Reserves::isPossible).toList();
  }

  private boolean isPossible() {
    return bothAlive.isPresent() || onlyY.isPresent() || onlyX.isPresent();
  }

  private static int[] years(Contract contract, Lives lives, IntFunction<Interest> curves) {
    Refusal.unless(
        contract.elapsed() == 0, "elapsed", contract.elapsed(), "reserves projects a new contract");
    List<Payment> payments = new Schedule(contract, lives).payments(curves.apply(0));
    double last = payments.isEmpty() ? 0 : payments.get(payments.size() - 1).time();
    return IntStream.rangeClosed(0, Math.min(Contract.LONGEST, (int) last)).toArray();
  }

  private record Valuation(Contract contract, Interest interest) {
    OptionalDouble of(Supplier<Lives> state) {
      try {
        return OptionalDouble.of(Pricer.annuity(contract, state.get(), interest));
      } catch (Work.OutOfTime e) {
        throw e;
      } catch (Refusal impossible) {
        return OptionalDouble.empty();
      }
    }
  }
}
