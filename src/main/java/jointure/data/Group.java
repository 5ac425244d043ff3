package jointure.data;

import jointure.mortality.Sex;

/** Whose rates a column holds. */
enum Group {
  MALE("male"),
  FEMALE("female"),
  /** Both sexes together, or a sex that the file does not state. */
  ALL("unisex");

  private final String word;

  Group(String word) {
    this.word = word;
  }

  static Group of(Sex sex) {
    return sex == Sex.MALE ? MALE : FEMALE;
  }

  @Override
  public String toString() {
    return word;
  }
}
