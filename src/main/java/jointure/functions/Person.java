package jointure.functions;

/** Which of the two lives. */
public enum Person {
  X,
  Y;

  /** "x" or "y", as in the parameters' names. */
  public String letter() {
    return this == X ? "x" : "y";
  }
}
