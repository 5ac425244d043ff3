package jointure.book;

import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows below the headings, without comments and the headings that a report repeats. */
final class Contracts implements Rows {
  private final Rows rows;
  private final Layout layout;
  private final BookRow heading;
  private long passedOver;

  Contracts(Rows rows, Located book, Layout layout) {
    this.rows = rows;
    this.layout = layout;
    heading = book.heading();
  }

  long passedOver() {
    return passedOver;
  }

  @Override
  public @Nullable BookRow next() throws IOException {
    BookRow row = rows.next();
    while (row != null && (isHeading(row) || isComment(row))) {
      passedOver++;
      row = rows.next();
    }
    return row;
  }

  private boolean isHeading(BookRow row) {
    return row.sameCell(0, heading)
        && IntStream.range(0, layout.width())
            .allMatch(column -> row.trimmed(column).equals(layout.headings().get(column)));
  }

  /** A policy number may start with # too, but then figures stand beside it. */
  private boolean isComment(BookRow row) {
    return row.end(0) > 0
        && row.text()[0] == '#'
        && !row.cell(0).matches("#(N/A|[A-Z/0]+[!?]|\\d.*)")
        && layout.used().keySet().stream()
            .noneMatch(column -> row.trimmed(column).matches("\\d.*"));
  }

  @Override
  public double part() {
    return rows.part();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
