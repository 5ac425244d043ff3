package jointure.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import jointure.SharedData;
import jointure.data.CouplesReader;
import jointure.data.DataFile;
import jointure.data.FitSource;
import jointure.fit.Bootstrap;
import jointure.fit.CopulaFitter;
import jointure.fit.CopulaMethod;
import jointure.fit.CopulaModel;
import jointure.fit.CoupleRecord;
import jointure.fit.CouplesFitter;
import jointure.fit.JointLaw;
import jointure.fit.Pairs;
import jointure.fit.Progress;
import jointure.fit.Simulation;

/** Fitting: one family against pyvinecopulib, the growth with size, and the Canadian records. */
public final class FitBench {
  private static final String PYTHON = "JOINTURE_BENCH_PYTHON";
  private static final String PEER = "src/test/python/fit_peer.py";
  private static final int PAIRS = 15_000;
  private static final CopulaFitter FITTER = new CopulaFitter(CopulaMethod.CML, Bootstrap.NONE);

  private FitBench() {}

  public static void main(String[] args) throws Exception {
    againstPeer();
    growth();
    canadian();
  }

  /** Ours starts from the raw values and ranks them; the peer is handed its ranks. */
  private static void againstPeer() throws Exception {
    Optional<Process> started = startPeer();
    if (started.isEmpty()) {
      System.out.println(
          "Skipped the comparison with pyvinecopulib. Install it with \"micromamba create -p DIR"
              + (" -c conda-forge pyvinecopulib\", and set " + PYTHON + "=DIR/bin/python."));
      return;
    }
    try (PrintWriter ask = new PrintWriter(started.get().outputWriter(UTF_8), true);
        BufferedReader answers = started.get().inputReader(UTF_8)) {
      for (String family : List.of("clayton", "gumbel", "frank", "joe")) {
        CopulaModel model = Simulation.model(family);
        double[][] drawn = sample(model, PAIRS);
        for (double[] column : drawn) {
          ask.println("column " + Arrays.toString(column));
        }
        Timing.Task ours = () -> FITTER.alpha(new Pairs(drawn[0], drawn[1]), model);
        double[] theirs = new double[1];
        Timing.Task peer =
            () -> {
              ask.println("fit " + family);
              return theirs[0] = Double.parseDouble(answers.readLine());
            };
        Timing.medians(150, 1, ours);
        double[] seconds = Timing.medians(5, 31, ours, peer);
        double alpha = (double) ours.run();
        if (Math.abs(alpha / theirs[0] - 1) > 1e-4) {
          throw new IllegalStateException(family + ": " + alpha + " against " + theirs[0]);
        }
        Timing.report(family + ", 15,000 pairs, against pyvinecopulib", seconds[0], seconds[1], 1);
      }
    }
  }

  private static Optional<Process> startPeer() {
    String python = System.getenv().getOrDefault(PYTHON, "python3");
    try {
      Process peer =
          new ProcessBuilder(python, PEER).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      return Optional.of(peer).filter(FitBench::isReady);
    } catch (IOException noSuchProgram) {
      return Optional.empty();
    }
  }

  private static boolean isReady(Process peer) {
    try {
      return "ready".equals(peer.inputReader(UTF_8).readLine());
    } catch (IOException ended) {
      return false;
    }
  }

  private static void growth() throws Exception {
    CopulaModel model = Simulation.model("frank");
    double[][] few = sample(model, PAIRS);
    double[][] many = sample(model, 10 * PAIRS);
    growth(
        "pairs",
        Timing.medians(
            10,
            15,
            () -> FITTER.alpha(new Pairs(few[0], few[1]), model),
            () -> FITTER.alpha(new Pairs(many[0], many[1]), model)));
    JointLaw law = Simulation.law(Simulation.withTau(model, 0.35));
    List<CoupleRecord> records = Simulation.couples(law, 10 * PAIRS, new Random(1));
    List<CopulaModel> one = List.of(model);
    growth(
        "censored couples",
        Timing.medians(
            1,
            5,
            () -> CouplesFitter.fit(records.subList(0, PAIRS), law.ref(), one, Progress.NONE),
            () -> CouplesFitter.fit(records, law.ref(), one, Progress.NONE)));
  }

  private static void growth(String what, double[] seconds) {
    System.out.printf(
        Locale.ROOT,
        "150,000 %s against 15,000: %.4g s against %.4g s, %.1f times as long, target about 10%n",
        what,
        seconds[1],
        seconds[0],
        seconds[1] / seconds[0]);
  }

  private static void canadian() throws Exception {
    Path file = SharedData.isPresent() ? SharedData.path("couples/canlifins.csv") : Path.of("");
    if (!Files.isRegularFile(file)) {
      System.out.println("Skipped the Canadian couples: they need ../shared/data.");
      return;
    }
    Timing.Task all =
        () -> {
          FitSource source = FitSource.of(DataFile.read(file));
          List<CoupleRecord> records =
              CouplesReader.read(source, 0, Optional.empty()).value().records();
          return CouplesFitter.fit(records, 0, CopulaModel.distinct(), Progress.NONE);
        };
    System.out.printf(
        Locale.ROOT,
        "14,889 Canadian couples, read and fitted with every family: %.3g s%n",
        Timing.medians(1, 5, all)[0]);
  }

  private static double[][] sample(CopulaModel model, int size) {
    return Simulation.uniforms(Simulation.withTau(model, 0.35), size, new Random(1));
  }
}
