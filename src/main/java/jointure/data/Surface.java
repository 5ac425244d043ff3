package jointure.data;

import java.util.List;
import java.util.stream.IntStream;
import jointure.mortality.DeathRates;
import jointure.mortality.GenerationalTable;
import jointure.mortality.Improvement;
import jointure.mortality.LifeTable;

/**
 * One sex's rates at consecutive ages, in one period or in consecutive calendar years.
 *
 * @param firstYear 0 if the rates do not vary by year
 * @param periods for each year the rates from the first age on; years may end at different ages
 */
record Surface(int firstYear, int firstAge, List<double[]> periods) {
  static Surface byAge(int firstAge, double[] rates) {
    return new Surface(0, firstAge, List.of(rates));
  }

  static Surface of(LifeTable table) {
    IntStream ages = IntStream.rangeClosed(table.firstAge(), table.lastAge());
    return byAge(table.firstAge(), ages.mapToDouble(table::q).toArray());
  }

  boolean byYear() {
    return firstYear > 0;
  }

  int lastYear() {
    return firstYear + periods.size() - 1;
  }

  int lastAge() {
    return firstAge + periods.stream().mapToInt(rates -> rates.length).max().orElse(0) - 1;
  }

  /** NaN where there is none. */
  double rate(int year, int age) {
    if (year < firstYear || year > lastYear() || age < firstAge) {
      return Double.NaN;
    }
    double[] rates = periods.get(year - firstYear);
    return age - firstAge < rates.length ? rates[age - firstAge] : Double.NaN;
  }

  /** The share of those alive at an age who outlive the last rate of the last year. */
  double outliving(int age) {
    double alive = 1;
    double[] rates = periods.get(periods.size() - 1);
    for (int i = Math.max(0, age - firstAge); i < rates.length; i++) {
      alive *= 1 - rates[i];
    }
    return alive;
  }

  DeathRates deathRates() {
    List<LifeTable> tables = periods.stream().map(q -> new LifeTable(firstAge, q)).toList();
    return byYear() ? new GenerationalTable(firstYear, tables) : tables.get(0);
  }

  Improvement improvement() {
    return Improvement.byAgeAndYear(firstAge, firstYear, periods.toArray(double[][]::new));
  }

  String coverage() {
    return "ages "
        + firstAge
        + "-"
        + lastAge()
        + (byYear() ? ", years " + firstYear + "-" + lastYear() : "");
  }
}
