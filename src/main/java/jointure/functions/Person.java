package jointure.functions;

/** Which of the two lives. */
public enum Person {
  X,
  Y
}
