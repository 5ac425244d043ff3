package jointure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jointure.fit.CoupleRecord;
import jointure.fit.Gompertz;
import jointure.fit.JointLaw;
import jointure.fit.Simulation;

/** Runs "fit" with its files and its data folder in one scratch folder. */
record Fits(Path folder) {
  static final Path HIGH_RATES = Path.of("src/test/resources/reference/fits/curve-high-rates.csv");
  static final Path FIVE_POINTS = HIGH_RATES.resolveSibling("curve-five-points.csv");

  Path data() {
    return folder.resolve("data");
  }

  Cli run(Object... args) {
    return Cli.run(
        Stream.of(List.of("fit"), List.of(args), List.of("--data", data()))
            .flatMap(List::stream)
            .toArray());
  }

  /** The JSON of a fit that succeeds. */
  JsonNode json(Object... args) throws IOException {
    Cli cli = run(Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray());
    assertThat(cli.exit()).as(cli.err()).isZero();
    return new ObjectMapper().readTree(cli.out());
  }

  /** The message of a fit that is refused and prints no estimate. */
  String refusal(Object... args) {
    Cli cli = run(args);
    assertThat(cli.exit()).as(cli.out() + cli.err()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    return cli.err().strip();
  }

  double call(String call) {
    Cli cli = Cli.run("call", call, "--data", data());
    assertThat(cli.exit()).as(cli.err()).isZero();
    return Double.parseDouble(cli.out());
  }

  static JsonNode model(JsonNode result, String name) {
    for (JsonNode fit : result.get("fits")) {
      if (fit.get("model").asText().equals(name)) {
        return fit;
      }
    }
    throw new AssertionError(name + " is not listed in " + result);
  }

  Path write(String name, List<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines);
  }

  /** An insurer's records, simulated under Frank's copula from age 50. */
  Path couples(String... moreLines) throws IOException {
    JointLaw law = Simulation.law(Simulation.withTau(Simulation.model("frank"), 0.35));
    List<String> lines = new ArrayList<>(List.of("entry_x,entry_y,death_x,death_y,observed"));
    for (CoupleRecord each : Simulation.couples(law, 1000, new Random(1))) {
      lines.add(
          (each.x().entry() + "," + each.y().entry() + "," + each.x().death().orElse(0) + ",")
              + (each.y().death().orElse(0) + "," + each.observed()));
    }
    lines.addAll(List.of(moreLines));
    return write("couples.csv", lines);
  }

  /** Whole ages at death from 50, simulated under Gumbel's copula. */
  Path pairs(String... moreLines) throws IOException {
    double[][] drawn =
        Simulation.uniforms(
            Simulation.withTau(Simulation.model("gumbel"), 0.4), 400, new Random(2));
    List<String> lines = new ArrayList<>(List.of("id,husband,wife"));
    for (int i = 0; i < drawn[0].length; i++) {
      int husband = (int) Simulation.ageAtDeath(new Gompertz(82, 10), 50, drawn[0][i]);
      int wife = (int) Simulation.ageAtDeath(new Gompertz(87, 9), 50, drawn[1][i]);
      lines.add(i + "," + husband + "," + wife);
    }
    lines.addAll(List.of(moreLines));
    return write("pairs.csv", lines);
  }

  Path returns() throws IOException {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>(List.of("year,fund"));
    for (int year = 1980; year < 2020; year++) {
      lines.add(year + "," + (0.05 + 0.07 * random.nextGaussian()));
    }
    return write("returns.csv", lines);
  }
}
