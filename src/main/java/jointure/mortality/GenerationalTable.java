package jointure.mortality;

import java.util.List;
import jointure.Refusal;

/**
 * Death probabilities by age and calendar year.
 *
 * @param firstYear the calendar year of the first table
 * @param periods one table for each consecutive year, all from the same first age
 */
public record GenerationalTable(int firstYear, List<LifeTable> periods) implements DeathRates {
  public GenerationalTable {
    periods = List.copyOf(periods);
    if (periods.stream().map(LifeTable::firstAge).distinct().count() != 1) {
      throw new Refusal("table", "Every year of a generational table must start at the same age.");
    }
  }

  public int lastYear() {
    return firstYear + periods.size() - 1;
  }

  /** The table of a calendar year; a year outside the range reads the nearest. */
  public LifeTable period(int year) {
    return periods.get(Math.max(firstYear, Math.min(lastYear(), year)) - firstYear);
  }
}
