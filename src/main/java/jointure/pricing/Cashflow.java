package jointure.pricing;

import java.util.ArrayList;
import java.util.List;
import jointure.interest.Interest;

/**
 * One line of a contract's expected cashflow, for 1 a year.
 *
 * @param time years from today: of the payment, or of the start of the year
 * @param discount the discount factor at that time
 * @param payment the expected payment
 * @param presentValue its value today
 */
public record Cashflow(double time, double discount, double payment, double presentValue) {
  /** One line a payment. A continuous contract has no single payments, and goes by year. */
  public static List<Cashflow> byPayment(Contract contract, Lives lives, Interest interest) {
    return contract.timing() == Timing.CONTINUOUS
        ? byYear(contract, lives, interest)
        : lines(contract, lives, interest);
  }

  /** One line a year from today. A payment in arrears counts in the year that it closes. */
  public static List<Cashflow> byYear(Contract contract, Lives lives, Interest interest) {
    List<Cashflow> years = new ArrayList<>();
    for (Cashflow line : lines(contract, lives, interest)) {
      double t = line.time();
      int year = contract.timing() == Timing.ARREARS ? (int) Math.ceil(t) - 1 : (int) t;
      while (years.size() <= year) {
        years.add(new Cashflow(years.size(), interest.discount(years.size()), 0, 0));
      }
      years.set(year, years.get(year).plus(line));
    }
    return years;
  }

  private static List<Cashflow> lines(Contract contract, Lives lives, Interest interest) {
    List<Cashflow> lines = new ArrayList<>();
    for (Payment payment : new Schedule(contract, lives).payments(interest)) {
      double discount = interest.discount(payment.time());
      double expected = payment.amount() * payment.expectedShare(lives);
      lines.add(new Cashflow(payment.time(), discount, expected, expected * discount));
    }
    return lines;
  }

  private Cashflow plus(Cashflow other) {
    return new Cashflow(time, discount, payment + other.payment, presentValue + other.presentValue);
  }
}
