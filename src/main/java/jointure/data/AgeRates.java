package jointure.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jointure.mortality.BySex;

/** Death probabilities or improvement rates, for two sexes or for one. */
record AgeRates(Kind kind, Map<Group, Surface> groups) implements Content {
  /** A table that this share of people outlive has cut off payments that matter. */
  private static final double MANY_ALIVE = 0.005;

  AgeRates {
    groups = Collections.unmodifiableMap(new EnumMap<>(groups));
  }

  <T> BySex<T> bySex(Function<Surface, T> model) {
    if (groups.size() == 1) {
      return BySex.unisex(model.apply(first()));
    }
    return new BySex<>(model.apply(of(Group.MALE)), model.apply(of(Group.FEMALE)));
  }

  Surface of(Group group) {
    return Objects.requireNonNull(groups.get(group));
  }

  Surface first() {
    return groups.values().iterator().next();
  }

  @Override
  public String coverage() {
    if (groups.values().stream().map(Surface::coverage).distinct().count() == 1) {
      return groups.keySet().stream().map(Group::toString).collect(Collectors.joining(" and "))
          + ", "
          + first().coverage();
    }
    return groups.entrySet().stream()
        .map(each -> each.getKey() + ", " + each.getValue().coverage())
        .collect(Collectors.joining("; "));
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (groups.size() == 1 && !groups.containsKey(Group.ALL)) {
      caveats.add(
          "It has "
              + groups.keySet().iterator().next()
              + " rates only, and they serve either sex.");
    }
    List<String> cut = new ArrayList<>();
    groups.forEach(
        (group, rates) -> {
          double alive = rates.outliving(0);
          if (kind == Kind.TABLE && alive > MANY_ALIVE) {
            int last =
                rates.firstAge() + rates.periods().get(rates.periods().size() - 1).length - 1;
            String whose = group == Group.ALL ? "" : " of " + group + "s";
            cut.add("age " + last + ", which " + Math.round(alive * 1000) / 10.0 + "%" + whose);
          }
        });
    if (!cut.isEmpty()) {
      caveats.add(
          "It stops at "
              + String.join(" outlive, and at ", cut)
              + " outlive; they are taken to die within the next year.");
    }
    return caveats;
  }

  @Override
  public String csv() {
    boolean byYear = first().byYear();
    StringBuilder text = new StringBuilder(byYear ? "year,age" : "age");
    for (Group group : groups.keySet()) {
      String alone = kind == Kind.TABLE ? "qx" : "improvement";
      text.append(',').append(group == Group.ALL ? alone : group.toString());
    }
    text.append('\n');
    for (int year : range(Surface::firstYear, Surface::lastYear)) {
      for (int age : range(Surface::firstAge, Surface::lastAge)) {
        List<String> cells =
            groups.values().stream().map(rates -> digits(rates.rate(year, age))).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          text.append(byYear ? year + "," : "").append(age).append(',');
          text.append(String.join(",", cells)).append('\n');
        }
      }
    }
    return text.toString();
  }

  private int[] range(ToIntFunction<Surface> first, ToIntFunction<Surface> last) {
    return IntStream.rangeClosed(
            groups.values().stream().mapToInt(first).min().orElseThrow(),
            groups.values().stream().mapToInt(last).max().orElseThrow())
        .toArray();
  }

  private static String digits(double rate) {
    return Double.isNaN(rate) ? "" : Cell.of(rate, false).text();
  }
}
