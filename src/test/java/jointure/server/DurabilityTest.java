package jointure.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jointure.cli.ServeProcess;
import jointure.data.Library;
import jointure.functions.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What survives when the service is killed or stopped. */
class DurabilityTest {
  @TempDir Path folder;

  /** A Gompertz table whose rate at 60 tells which one it is. */
  private static double[] rates(int number) {
    return IntStream.range(0, 40)
        .mapToDouble(k -> Math.rint((5000 + number) * Math.pow(1.1, k)) / 1e6)
        .toArray();
  }

  private static String define(String url, int number) {
    String values =
        Arrays.stream(rates(number))
            .mapToObj(q -> "" + Math.round(q * 1e6))
            .collect(Collectors.joining("_"));
    return Http.json(Http.get(url + "/v1/define.json?kind=qx&from=60&digits=6&values=" + values))
        .get("value")
        .asText();
  }

  private static String upload(String url, int number) {
    double[] q = rates(number);
    String table =
        IntStream.range(0, q.length)
            .mapToObj(k -> (60 + k) + "," + q[k])
            .collect(Collectors.joining("\n", "age,qx\n", "\n"));
    assertThat(Http.post(url + "/data?save=true&as=upload" + number, table).statusCode())
        .isEqualTo(200);
    return "upload" + number;
  }

  @Test
  void killingLosesNothingThatWasAcknowledged() throws Exception {
    Map<String, Integer> acknowledged = new ConcurrentHashMap<>();
    AtomicInteger numbers = new AtomicInteger();
    for (int round = 1; round <= 2; round++) {
      ExecutorService clients = Executors.newFixedThreadPool(4);
      try (ServeProcess service = ServeProcess.start(folder)) {
        for (boolean defining : List.of(true, false, true, false)) {
          clients.submit(
              () -> {
                while (true) {
                  int number = numbers.incrementAndGet();
                  acknowledged.put(
                      defining ? define(service.url(), number) : upload(service.url(), number),
                      number);
                }
              });
        }
        for (int waits = 0; acknowledged.size() < 40 * round && waits < 6000; waits++) {
          Thread.sleep(10);
        }
      }
      clients.shutdown();
      assertThat(clients.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }
    Calculator after = new Calculator(Library.of(List.of(folder.resolve("data"))));
    assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(80);
    assertThat(acknowledged.keySet())
        .anyMatch(name -> name.startsWith("upload"))
        .anyMatch(name -> !name.startsWith("upload"));
    acknowledged.forEach(
        (name, number) ->
            assertThat(after.number("q?x=99&table=" + name))
                .isCloseTo(rates(number)[39], within(1e-14)));
    assertThat(after.library().list()).allMatch(entry -> entry.problem().isEmpty());
  }

  @Test
  void stoppingLetsARequestFinishAndWritesTheLog() throws Exception {
    try (ServeProcess service = ServeProcess.start(folder);
        Socket socket = new Socket("127.0.0.1", URI.create(service.url()).getPort())) {
      String body = "[\"tau?copula=gumbel&alpha=2\"]";
      String head =
          "POST /v1/batch HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      assertThat(socket.getInputStream().read()).isEqualTo('H');
      CompletableFuture<Void> stopping = CompletableFuture.runAsync(service::stop);
      Thread.sleep(300);
      socket.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("\"value\":0.5");
      stopping.join();
      assertThat(folder.resolve("data/logs/access.log")).content().contains("tau?copula=gumbel");
      assertThat(service.output()).doesNotContain("Exception");
    }
  }
}
