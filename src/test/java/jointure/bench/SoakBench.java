package jointure.bench;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import jointure.Calls;
import jointure.Refusal;
import jointure.Tools;
import jointure.cli.ServeProcess;
import jointure.functions.SheetReply;
import jointure.server.Http;
import jointure.workbook.Template;

/**
 * Five minutes of mixed load on a service with a 256 MB heap. Every answer is compared with the
 * same call made in this process, and the live heap is read each minute after a full collection.
 */
public final class SoakBench {
  private static final String BASIS = "&basis=lower-silesia-gumbel";

  private final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();
  private final String url;
  private final long end;

  private SoakBench(String url, int minutes) {
    this.url = url;
    this.end = System.nanoTime() + TimeUnit.MINUTES.toNanos(minutes);
  }

  public static void main(String[] args) throws Exception {
    int minutes = args.length == 0 ? 5 : Integer.parseInt(args[0]);
    try (ServeProcess service =
        ServeProcess.start(Files.createTempDirectory(Path.of("target"), "soak"))) {
      SoakBench soak = new SoakBench(service.url(), minutes);
      List<Consumer<SplittableRandom>> kinds =
          List.of(soak::cheap, soak::cheap, soak::cheap, soak::heavy, soak::heavy, soak::large);
      ExecutorService clients = Executors.newCachedThreadPool();
      List<Future<?>> running = new ArrayList<>();
      for (Consumer<SplittableRandom> kind : kinds) {
        SplittableRandom random = new SplittableRandom(running.size());
        running.add(clients.submit(() -> soak.repeat(kind, random)));
      }
      clients.shutdown();
      for (int minute = 1; minute <= minutes; minute++) {
        Thread.sleep(TimeUnit.MINUTES.toMillis(1));
        System.out.printf(
            Locale.ROOT,
            "minute %d: %d MB live, %s%n",
            minute,
            liveMegabytes(service.pid()),
            soak.counts);
      }
      for (Future<?> client : running) {
        client.get();
      }
      boolean clean =
          soak.counts.keySet().stream().noneMatch(outcome -> outcome.matches(".*(wrong|5xx)"));
      System.out.printf(
          Locale.ROOT,
          "idle: %d MB live; no wrong answer and no 5xx: %s%n",
          liveMegabytes(service.pid()),
          clean ? "met" : "MISSED");
    }
  }

  private void repeat(Consumer<SplittableRandom> kind, SplittableRandom random) {
    while (System.nanoTime() < end) {
      kind.accept(random);
    }
  }

  private static String couple(SplittableRandom random) {
    return "x="
        + random.nextInt(5900, 9500) / 100.0
        + "&y="
        + random.nextInt(60, 95)
        + "&status=last"
        + BASIS;
  }

  private void cheap(SplittableRandom random) {
    String[] calls = {
      "benefit?value=100000&share=0.5&",
      "annuity?frequency=12&",
      "cashflow?by=year&",
      "annuity?intrest=1&"
    };
    compare("cheap", calls[random.nextInt(calls.length)] + couple(random));
  }

  private void heavy(SplittableRandom random) {
    String[] calls = {
      "grid?of=annuity&rows=x:60..90&cols=y:60..90&" + couple(random),
      "stdev?interest=ar1(0.04;0.2;0.06)&frequency=12&survivor=0.6&" + couple(random),
      "tvar?level=0.99&frequency=12&survivor=0.6&" + couple(random),
      "quantile?level=0.99&interest=wiener(0.03;0.05)&" + couple(random),
      "pension?table=g82&marriage=g82-style&sex_x=male&marital=unknown&product=life&interest=0.03&improvement=0.01&x="
          + random.nextInt(2500, 7000) / 100.0
    };
    compare("heavy", calls[random.nextInt(calls.length)]);
  }

  private void large(SplittableRandom random) {
    String book = "x,y\n" + "65,62\n".repeat(20_000);
    switch (random.nextInt(4)) {
      case 0 ->
          compare(
              "large",
              "quantile?level=0.9&paths=10000000&term=2&interest=wiener(0.03;0.05)&"
                  + couple(random));
      case 1 -> {
        HttpResponse<String> priced =
            Http.post(
                url + "/price?file=b.csv&set=status%3Dlast&set=basis%3Dlower-silesia-gumbel", book);
        double expected = Calls.number("annuity?x=65&y=62&status=last" + BASIS);
        count(
            "large",
            priced,
            priced
                    .body()
                    .lines()
                    .skip(1)
                    .filter(
                        row ->
                            priced.statusCode() == 200
                                && Math.abs(Double.parseDouble(row.split(",", -1)[2]) - expected)
                                    < 1e-8)
                    .count()
                == 20_000);
      }
      default -> {
        String name = Template.BUILT_IN.get(random.nextInt(Template.BUILT_IN.size())).name();
        HttpResponse<byte[]> filled =
            Http.download(url + "/templates/" + name + ".xlsx?filled=true");
        count(
            "large",
            filled,
            filled.statusCode() == 200
                && filled.headers().firstValue("Jointure-Problems").isEmpty());
      }
    }
  }

  private void compare(String kind, String call) {
    HttpResponse<String> reply = Http.get(url + "/v1/" + call);
    count(kind, reply, reply.body().equals(SheetReply.to("/v1/" + call, Calls.CALCULATOR)));
  }

  private void count(String kind, HttpResponse<?> reply, boolean right) {
    String outcome = reply.statusCode() >= 500 ? " 5xx" : right ? " right" : " wrong";
    counts.computeIfAbsent(kind + outcome, unused -> new LongAdder()).increment();
    if (!right) {
      System.err.println(reply.uri() + " " + Refusal.excerpt(String.valueOf(reply.body())));
    }
  }

  private static long liveMegabytes(long pid) throws Exception {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Tools.run(new ProcessBuilder(jcmd, Long.toString(pid), "GC.class_histogram"));
    return Long.parseLong(histogram.replaceFirst("(?s).*Total\\s+\\d+\\s+(\\d+).*", "$1")) >> 20;
  }
}
