package jointure.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import jointure.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged book is priced or refused in a sentence; it never crashes, and names no folder. */
class BookFuzzTest {
  private static final byte[] TEXT =
      """
      id,name,born_x,y,status,frequency,value,share,amount
      1,"Abel, Ann",27/03/1950,62.5,last,12,"250,000.00",0.5,
      2,Müller,1948-11-02,70,joint,1,,,9000
      3,=x,5 May 1941,,,4,80000,35%,
      """
          .getBytes(StandardCharsets.UTF_8);
  private static final byte[] SPECIAL =
      ",;\"\n\r\t .-=%#0919eE<>/&\0".getBytes(StandardCharsets.UTF_8);

  private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 8));
  private final int rounds = Integer.getInteger("rounds", 400);
  private final Books books;

  BookFuzzTest(@TempDir Path folder) {
    books = new Books(folder);
  }

  private BookPricing pricing() {
    return new BookPricing(books.library())
        .threads(1)
        .set("table", "sult")
        .set("interest", "3%")
        .set("date", "2025-12-31");
  }

  private byte[] damaged(byte[] good) {
    byte[] bytes = good.clone();
    for (int change = random.nextInt(1, 5); change > 0 && bytes.length > 0; change--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(12)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> System.arraycopy(bytes, at, bytes, at / 2, Math.min(20, bytes.length - at));
        case 2, 3 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] = SPECIAL[random.nextInt(SPECIAL.length)];
      }
    }
    return bytes;
  }

  private boolean isPriced(byte[] book) {
    try {
      Summary summary = pricing().run(books.write(book), books.path("priced.csv"));
      assertThat(summary.totals().values()).allMatch(Double::isFinite);
      assertThat(summary.errors()).allMatch(error -> error.lines().count() == 1);
      return true;
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage())
          .hasLineCount(1)
          .doesNotContain(books.path("").toString(), "Exception");
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void damagedText() {
    long priced = IntStream.range(0, 3 * rounds).filter(n -> isPriced(damaged(TEXT))).count();
    assertThat(priced).isBetween((long) rounds, 3L * rounds - 1);
  }

  @Test
  void damagedWorkbooks() throws IOException {
    Path good = books.path("good.xlsx");
    pricing().run(books.write(TEXT), good);
    byte[] bytes = Files.readAllBytes(good);
    int priced = 0;
    for (int n = 0; n < rounds; n++) {
      priced += isPriced(n % 4 == 0 ? damaged(bytes) : withDamagedPart(bytes)) ? 1 : 0;
    }
    assertThat(priced).isBetween(1, rounds - 1);
  }

  private byte[] withDamagedPart(byte[] workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int victim = Math.max(0, random.nextInt(-5, 6));
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(victim-- == 0 ? damaged(in.readAllBytes()) : in.readAllBytes());
      }
    }
    return bytes.toByteArray();
  }
}
