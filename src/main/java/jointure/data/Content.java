package jointure.data;

import java.util.List;

/** The checked numbers of a table, a scale or a curve. */
sealed interface Content permits AgeRates, SpotRates {
  Kind kind();

  /** Its sexes, ages and years, or its maturities, in a few words. */
  String coverage();

  /** What someone who prices with it must know. */
  List<String> caveats();

  /** The heading and rows of its clean file. */
  String csv();
}
