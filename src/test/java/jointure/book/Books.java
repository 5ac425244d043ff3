package jointure.book;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jointure.cli.Cli;
import jointure.data.Library;
import jointure.functions.Calculator;

/** Writes books, prices them through the command line, and reads what comes out. */
final class Books {
  static final String BASIS =
      "--set table=sult --set interest=3% --set copula=gumbel --set alpha=1.5 --set ref=50";
  static final String CALL = "table=sult&interest=0.03&copula=gumbel&alpha=1.5&ref=50&";

  private final Path folder;

  /** A run, and its output's rows by heading. */
  record Run(Cli cli, Path file) {
    List<Map<String, String>> rows() {
      return rows(',');
    }

    List<Map<String, String>> rows(char separator) {
      List<List<String>> lines = new ArrayList<>();
      try (CsvReader<CsvRecord> csv =
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .detectBomHeader(true)
              .ofCsvRecord(file)) {
        csv.forEach(line -> lines.add(line.getFields()));
      } catch (IOException e) {
        throw new UncheckedIOException(cli.err(), e);
      }
      List<Map<String, String>> rows = new ArrayList<>();
      for (List<String> line : lines.subList(1, lines.size())) {
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(0, lines.get(0).size())
            .forEach(i -> row.put(lines.get(0).get(i), line.get(i)));
        rows.add(row);
      }
      return rows;
    }

    String cell(int row, String heading) {
      return rows().get(row).get(heading);
    }

    double number(int row, String heading) {
      return Double.parseDouble(cell(row, heading));
    }
  }

  Books(Path folder) {
    this.folder = folder;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Library library() {
    return Library.of(List.of(folder.resolve("data")));
  }

  double call(String call) {
    return new Calculator(library()).number(call);
  }

  Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("book.in"), content);
  }

  Run price(String book, String options) throws IOException {
    return price(write(book.getBytes(StandardCharsets.UTF_8)), "priced.csv", options);
  }

  /** The options are split at spaces; a tilde stands for a space within one. */
  Run price(Path book, String output, String options) {
    Path file = folder.resolve(output);
    List<Object> arguments =
        new ArrayList<>(List.of("price", book, "-o", file, "--data", folder.resolve("data")));
    Pattern.compile(" ")
        .splitAsStream(options)
        .filter(word -> !word.isEmpty())
        .forEach(word -> arguments.add(word.replace('~', ' ')));
    return new Run(Cli.run(arguments.toArray()), file);
  }
}
