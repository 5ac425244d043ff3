package jointure.book;

/** A priced book in memory. */
public final class PricedBook {
  private final byte[] bytes;
  private final String extension;
  private final Summary summary;

  PricedBook(byte[] bytes, String extension, Summary summary) {
    this.bytes = bytes;
    this.extension = extension;
    this.summary = summary;
  }

  /** The file's content, which the caller may keep. */
  public byte[] bytes() {
    return bytes;
  }

  /** "csv" or "xlsx". */
  public String extension() {
    return extension;
  }

  public Summary summary() {
    return summary;
  }
}
