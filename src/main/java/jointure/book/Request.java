package jointure.book;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jointure.data.DateStyle;
import jointure.data.NumberStyle;

/**
 * What a user has said about a book.
 *
 * @param settings parameters for every row that lacks them, in lower case
 * @param mapping pairs of a parameter and the heading or letter of its column, in either order
 * @param carried headings or letters of columns that are no parameter, whatever they look like
 * @param sheet the sheet's name; empty to find it
 * @param kind what the rows are, if that is stated
 * @param dates the stated order of day and month, or UNDECIDED
 * @param decimal the stated decimal mark of amounts, or UNDECIDED
 */
record Request(
    Map<String, String> settings,
    List<Map.Entry<String, String>> mapping,
    List<String> carried,
    String sheet,
    Optional<Kind> kind,
    DateStyle dates,
    NumberStyle decimal) {}
