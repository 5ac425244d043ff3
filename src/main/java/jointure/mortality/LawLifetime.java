package jointure.mortality;

import java.util.Arrays;
import java.util.List;
import jointure.math.Exponentials;

/** A lifetime whose force is a Makeham law times a multiplier that is exponential in pieces. */
final class LawLifetime implements Lifetime {
  /**
   * From an age until the next piece, the multiplier is level x exp(slope (age - from)).
   *
   * @param from the person's own age, before any shift
   */
  record Piece(double from, double level, double slope) {}

  private final MakehamLaw law;
  private final int shift;
  private final List<Piece> pieces;
  private final double[] starts;
  private final double[] hazardToStart;

  LawLifetime(MakehamLaw law, int shift, List<Piece> pieces) {
    this.law = law;
    this.shift = shift;
    this.pieces = List.copyOf(pieces);
    starts = new double[pieces.size()];
    hazardToStart = new double[pieces.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = pieces.get(i).from();
      if (i > 0) {
        hazardToStart[i] = hazardToStart[i - 1] + within(i - 1, starts[i - 1], starts[i]);
      }
    }
  }

  @Override
  public double firstAge() {
    return starts[0];
  }

  @Override
  public double limitAge() {
    return MakehamLaw.LIMIT_AGE - shift;
  }

  @Override
  public double hazard(double fromAge, double toAge) {
    if (toAge > limitAge() - Years.INSTANT) {
      return Double.POSITIVE_INFINITY;
    }
    if (toAge <= fromAge) {
      return 0;
    }
    int first = pieceAt(fromAge);
    int last = pieceAt(toAge);
    if (first == last) {
      return within(first, fromAge, toAge);
    }
    return within(first, fromAge, starts[first + 1])
        + (hazardToStart[last] - hazardToStart[first + 1])
        + within(last, starts[last], toAge);
  }

  @Override
  public double force(double age) {
    return age > limitAge() - Years.INSTANT
        ? Double.POSITIVE_INFINITY
        : multiplier(pieces.get(pieceAt(age)), age) * law.force(age + shift);
  }

  private int pieceAt(double age) {
    int found = Arrays.binarySearch(starts, age);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Each term is its value at the end times a mean decay back from there, so none overflows. */
  private double within(int index, double from, double to) {
    Piece piece = pieces.get(index);
    double span = to - from;
    double level = law.constant() * Exponentials.meanDecay(piece.slope() * span);
    double rising =
        Math.exp(law.logLevel() + law.growth() * (to + shift))
            * Exponentials.meanDecay((law.growth() + piece.slope()) * span);
    return multiplier(piece, to) * span * (level + rising);
  }

  private static double multiplier(Piece piece, double age) {
    return piece.slope() == 0
        ? piece.level()
        : piece.level() * Math.exp(piece.slope() * (age - piece.from()));
  }
}
