package jointure.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jointure.Refusal;

/** Reads a clean table. */
final class Interpreter {
  private Interpreter() {}

  static Content read(DataFile file, Kind kind) {
    Records records = file.sheet(null).records();
    if (kind == Kind.CURVE) {
      throw new Refusal("It is not a curve.");
    }
    double[] ages = records.column("age").numbers();
    int year = records.find("year").map(column -> (int) column.number(0)).orElse(0);
    int count = (int) Arrays.stream(ages).distinct().count();
    Map<Group, Surface> groups = new EnumMap<>(Group.class);
    for (Group group : Group.values()) {
      records
          .find(group == Group.ALL ? "qx" : group.toString())
          .map(Column::numbers)
          .map(
              all ->
                  IntStream.range(0, all.length / count)
                      .mapToObj(i -> Arrays.copyOfRange(all, i * count, (i + 1) * count))
                      .toList())
          .ifPresent(periods -> groups.put(group, new Surface(year, (int) ages[0], periods)));
    }
    if (groups.isEmpty()) {
      double[] l = Arrays.stream(records.column("lx").numbers()).filter(v -> v > 0).toArray();
      double[] q = new double[l.length];
      Arrays.setAll(q, i -> (l[i] - (i + 1 < l.length ? l[i + 1] : 0)) / l[i]);
      groups.put(Group.ALL, new Surface(0, (int) ages[0], List.of(q)));
    }
    return new AgeRates(kind, groups);
  }
}
