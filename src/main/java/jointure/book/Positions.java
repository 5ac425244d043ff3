package jointure.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jointure.Refusal;
import jointure.functions.Arguments;
import jointure.pricing.Tabulation;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one book into positions, on any number of threads. */
final class Positions {
  private static final int TERMS_BYTES = 4000;

  private final Kind kind;
  private final Arguments settings;
  private final List<Field> fields;
  private final Field[] varying;
  private final Slot[] slots;
  private final int[] shared;
  private final Shape shape;
  private final long capacity;
  private volatile Store store;

  /** Everything that rows share. It is dropped as a whole when it grows too large. */
  private static final class Store {
    final Tabulation tabulation;
    final Map<List<String>, Terms> terms = new ConcurrentHashMap<>();

    Store(long capacity) {
      tabulation = new Tabulation(capacity);
    }
  }

  /**
   * Rows with these fields, over the settings.
   *
   * @param capacity about how many bytes the shared tables may take
   */
  Positions(Kind kind, Arguments settings, List<Field> fields, Shape shape, long capacity) {
    this.shape = shape;
    this.kind = kind;
    this.settings = settings;
    this.fields = fields;
    this.capacity = capacity;
    store = new Store(capacity);
    List<Field> own = new ArrayList<>();
    List<Field> common = new ArrayList<>();
    for (Field field : fields) {
      (Slot.named(field.name()).isPresent() ? own : common).add(field);
    }
    varying = own.toArray(new Field[0]);
    slots = new Slot[varying.length];
    Arrays.setAll(slots, i -> Slot.named(varying[i].name()).orElseThrow());
    shared = new int[common.size()];
    Arrays.setAll(shared, i -> common.get(i).column());
  }

  /** The row as the catalogue takes it. */
  CalledPosition called(BookRow row) {
    Map<String, String> own = new LinkedHashMap<>();
    for (Field field : fields) {
      String text = field.text(row);
      if (!text.isEmpty()) {
        own.put(field.name(), text);
      }
    }
    if (own.isEmpty()) {
      throw new Refusal("The row is blank in every column that gives a parameter.");
    }
    return new CalledPosition(kind, settings.with(own));
  }

  /** For one thread: remembers the terms of the row before, which are usually the same. */
  final class Cursor {
    private @Nullable Store lastStore;
    private @Nullable BookRow lastRow;
    private @Nullable Terms lastTerms;
    private int lastGiven;

    Position of(BookRow row) {
      if (shape.isShifted(row)) {
        throw new Refusal(
            "The row has more cells than there are headings: a separator inside a cell needs"
                + " quotation marks around that cell.");
      }
      if (kind != Kind.ANNUITY) {
        return called(row);
      }
      try {
        Particulars own = new Particulars();
        int given = 0;
        for (int i = 0; i < varying.length; i++) {
          double number = varying[i].number(row);
          if (!Double.isNaN(number)) {
            own.set(slots[i], number);
            given |= 1 << i;
          }
        }
        Terms terms = own.bereaved ? null : terms(row, given);
        if (terms == null || terms.annuity().isEmpty()) {
          return called(row);
        }
        terms.complete(own);
        return new BulkPosition(terms, terms.annuity().get(), own, row, Positions.this);
      } catch (Refusal inOtherWords) {
        return called(row);
      }
    }

    @SuppressWarnings("ReferenceEquality") // A store is replaced, never copied.
    private Terms terms(BookRow row, int given) {
      Store current = store;
      if (current.tabulation.isFull()) {
        current = new Store(capacity);
        store = current;
      }
      if (lastTerms == null || current != lastStore || given != lastGiven || !isLikeLast(row)) {
        lastTerms = find(current, row, given);
        lastStore = current;
        lastGiven = given;
        lastRow = row;
      }
      return lastTerms;
    }

    private boolean isLikeLast(BookRow row) {
      for (int column : shared) {
        if (lastRow == null || !row.sameCell(column, lastRow)) {
          return false;
        }
      }
      return true;
    }
  }

  private Terms find(Store in, BookRow row, int given) {
    List<String> key = new ArrayList<>(shared.length + 1);
    key.add(Integer.toString(given));
    for (int column : shared) {
      key.add(row.cell(column));
    }
    Terms terms = in.terms.get(key);
    if (terms == null) {
      terms = new Terms(called(row).call(), in.tabulation);
      in.tabulation.charge(TERMS_BYTES + 2 * row.characters());
      in.terms.put(key, terms);
    }
    return terms;
  }
}
