package jointure.book;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jointure.Refusal;
import jointure.functions.Catalogue;

/**
 * Where a book stands in its file.
 *
 * @param heading its row of headings
 * @param sample its first rows below that
 * @param otherSheets the names of the sheets that hold something else
 */
record Located(Table table, BookRow heading, List<BookRow> sample, List<String> otherSheets) {
  private static final int SEARCHED_ROWS = 200;

  /** Finds the sheet, and its headings below any titles. */
  static Located in(BookFile file, Request request) throws IOException {
    Set<String> known = new HashSet<>(Catalogue.parameters().keySet());
    for (Map.Entry<String, String> pair : request.mapping()) {
      known.add(Headings.normal(pair.getKey()));
      known.add(Headings.normal(pair.getValue()));
    }
    List<Located> filled = new ArrayList<>();
    for (Table table : wanted(file.tables(), request.sheet())) {
      List<BookRow> top = table.top(SEARCHED_ROWS);
      if (!top.isEmpty()) {
        int index = headingIndex(top, known);
        filled.add(
            new Located(table, top.get(index), top.subList(index + 1, top.size()), List.of()));
      }
    }
    if (filled.isEmpty()) {
      throw new Refusal("The book is empty.");
    }
    List<Located> books =
        filled.size() == 1
            ? filled
            : filled.stream().filter(each -> matches(each.heading, known) > 0).toList();
    if (books.size() != 1) {
      throw new Refusal(
          "The workbook has several sheets: choose one with --sheet from "
              + names((books.isEmpty() ? filled : books).stream().map(Located::table).toList())
              + ".");
    }
    Located book = books.get(0);
    List<String> others = new ArrayList<>();
    filled.forEach(each -> others.add(each.table.name()));
    others.remove(book.table.name());
    return new Located(book.table, book.heading, book.sample, others);
  }

  /** A reading that stands just below the headings. */
  Rows records() throws IOException {
    Rows rows = table.open();
    BookRow row = rows.next();
    while (row != null && row.number() != heading.number()) {
      row = rows.next();
    }
    return rows;
  }

  private static List<Table> wanted(List<Table> tables, String sheet) {
    List<Table> found = new ArrayList<>();
    for (Table table : tables) {
      if (sheet.isEmpty() || table.name().strip().equalsIgnoreCase(sheet.strip())) {
        found.add(table);
      }
    }
    if (found.isEmpty() && !tables.isEmpty()) {
      throw new Refusal(
          tables.get(0).name().isEmpty()
              ? "A text file has no sheets: leave out --sheet."
              : "There is no sheet \""
                  + Refusal.excerpt(sheet)
                  + "\": choose from "
                  + names(tables)
                  + ".");
    }
    return found;
  }

  private static String names(List<Table> tables) {
    return Prose.list(tables.stream().map(table -> Prose.quoted(table.name())).toList());
  }

  /** The first of the rows that look most like headings: names, no numbers, the data's width. */
  private static int headingIndex(List<BookRow> top, Set<String> known) {
    int[] widths = new int[top.size()];
    Arrays.setAll(widths, i -> top.get(i).width());
    Arrays.sort(widths);
    int best = 0;
    int bestScore = -1;
    for (int i = 0; i < top.size(); i++) {
      BookRow row = top.get(i);
      int score = 2 * matches(row, known) + (hasValue(row) ? 0 : 3);
      score += row.width() >= widths[widths.length / 2] ? 2 : 0;
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private static int matches(BookRow row, Set<String> known) {
    Set<String> found = new HashSet<>();
    for (int column = 0; column < row.size(); column++) {
      String name = Headings.normal(row.trimmed(column));
      if (known.contains(name)) {
        found.add(name);
      }
    }
    return found.size();
  }

  private static boolean hasValue(BookRow row) {
    for (int column = 0; column < row.size(); column++) {
      String text = row.trimmed(column);
      if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
        return true;
      }
    }
    return false;
  }
}
