package jointure.data;

import java.util.List;

/**
 * What was read from a file for a fit. Every row is in the value or in one of the two lists.
 *
 * @param <T> pairs, couples, yields or returns
 * @param count how many of them the value holds
 * @param notes sentences on what was read, from which columns, and what was assumed
 * @param refused a sentence for each row that is wrong, which starts with its place
 * @param leftOut likewise for each sound row that the fit has no use for
 */
public record FitInput<T>(
    T value, int count, List<String> notes, List<String> refused, List<String> leftOut) {
  public FitInput {
    notes = List.copyOf(notes);
    refused = List.copyOf(refused);
    leftOut = List.copyOf(leftOut);
  }
}
