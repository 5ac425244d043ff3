package jointure.book;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A seeded book with every kind of row, good and bad. */
final class MixedBook {
  static final List<String> HEADINGS =
      List.of(
          ("basis,x,y,born_x,born_y,died_x,death_y,sex_x,status,survivor,frequency,timing,defer,"
                  + "term,guarantee,escalation,omega,elapsed,start,copula,tau,ref,table,improvement,"
                  + "interest,value,share,lump,expense_loading,amount")
              .split(","));
  static final String SETTINGS = "--set date=2025-06-30 --set base_year=2020";

  private final SplittableRandom random;

  MixedBook(long seed) {
    random = new SplittableRandom(seed);
  }

  String text(int rows) {
    StringBuilder text = new StringBuilder(String.join(",", HEADINGS)).append('\n');
    for (int n = 0; n < rows; n++) {
      Map<String, String> row = new HashMap<>();
      lives(row);
      terms(row);
      if (random.nextInt(8) == 0) {
        row.put(any(HEADINGS.toArray(String[]::new)), any("0", "2", "70", "250", "-1", "oops", ""));
      }
      text.append(
              HEADINGS.stream().map(h -> row.getOrDefault(h, "")).collect(Collectors.joining(",")))
          .append('\n');
    }
    return text.toString();
  }

  private void lives(Map<String, String> row) {
    row.put("basis", any("lower-silesia-gumbel", "lower-silesia-amh"));
    row.put("status", any("last", "last", "joint", "x", "y", "y-after-x"));
    row.put("sex_x", any("male", "F"));
    boolean dated = random.nextBoolean();
    for (String life : List.of("x", "y")) {
      LocalDate born = LocalDate.of(1924, 1, 1).plusDays(random.nextInt(42 * 365));
      row.put(
          dated ? "born_" + life : life,
          dated ? born.toString() : Double.toString(random.nextInt(59 * 12, 101 * 12) / 12.0));
    }
    switch (random.nextInt(8)) {
      case 0 -> row.putAll(Map.of("y", "", "born_y", "", "status", ""));
      case 1 -> row.putAll(Map.of("x", "", "born_x", "", "died_x", "71.5"));
      case 2 -> row.put("death_y", dated ? "2024-02-29" : "");
      case 3 -> row.putAll(Map.of("copula", any("frank", "survival-clayton"), "tau", "0.3"));
      case 4 -> row.put("ref", any("entry", "yearly", "55"));
      case 5 -> row.putAll(Map.of("table", any("sult", ""), "improvement", any("1%", "")));
      default -> row.put("interest", any("0.03", "2%", "wiener(0.03;0.01)"));
    }
  }

  private void terms(Map<String, String> row) {
    row.put("frequency", any("12", "12", "1", "4", ""));
    List<String> option =
        List.of(
            any(
                    "survivor=0.6",
                    "timing=arrears",
                    "defer=3",
                    "term=15",
                    "guarantee=10",
                    "escalation=2%",
                    "omega=100",
                    "expense_loading=5%",
                    "lump=1500")
                .split("="));
    row.put(option.get(0), option.get(1));
    if (random.nextBoolean()) {
      row.putAll(Map.of("value", random.nextInt(50, 900) + "000", "share", any("0.5", "35%")));
    } else {
      row.put("amount", random.nextInt(1000, 20_000) + ".25");
      row.putAll(random.nextBoolean() ? Map.of("elapsed", "4.25") : Map.of("start", "2019-03-17"));
    }
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
