package jointure.mortality;

/** Which column of a life table a life follows. */
public enum Sex {
  MALE,
  FEMALE;

  public Sex other() {
    return this == MALE ? FEMALE : MALE;
  }
}
