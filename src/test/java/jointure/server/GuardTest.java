package jointure.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import jointure.Calls;
import jointure.Refusal;
import jointure.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who is answered, and what is recorded. Every request goes to a service started here. */
class GuardTest {
  private static final String KEY = "s3cret+key";
  private static final String CALL = "/v1/tau?copula=gumbel&alpha=2";

  @TempDir Path folder;

  private Service.Options options(String key, Optional<Service.Keystore> keystore, Duration limit) {
    return new Service.Options(
        "127.0.0.1", 0, key, keystore, Optional.of(folder.resolve("access.log")), limit);
  }

  @Test
  void loopbackRefusesAForeignHostAndOtherSites() {
    try (Service service = Service.start(Calls.CALCULATOR, Service.Options.local(0))) {
      int port = service.port();
      for (String host :
          List.of("rebound.example", "127.0.0.1.example:" + port, "localhost.example")) {
        assertThat(Http.raw(port, "GET " + CALL, "Host: " + host))
            .startsWith("HTTP/1.1 403")
            .doesNotContain("5E-1");
      }
      assertThat(Http.raw(port, "GET " + CALL, "Host: localhost:" + port)).endsWith("5E-1");
      for (String header :
          List.of(
              "Origin: https://other.example",
              "Origin: null",
              "Origin: http://127.0.0.1:1",
              "Sec-Fetch-Site: cross-site")) {
        assertThat(Http.raw(port, "POST /data?as=x&save=true", header, "Content-Length: 0"))
            .startsWith("HTTP/1.1 403");
        assertThat(Http.raw(port, "GET /v1/define", header)).startsWith("HTTP/1.1 403");
      }
      assertThat(Http.raw(port, "GET /", "Sec-Fetch-Site: cross-site")).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void anyOtherAddressNeedsAKey() {
    Service.Options open =
        new Service.Options(
            "0.0.0.0", 0, "", Optional.empty(), Optional.empty(), Duration.ofSeconds(1));
    assertThatThrownBy(() -> Service.start(Calls.CALCULATOR, open))
        .hasMessageContaining("needs --key");
  }

  @Test
  void keyIsNeededEverywhereButHealthAndIsNeverRecorded() throws IOException {
    List<String> bodies = new ArrayList<>();
    try (Service service =
        Service.start(Calls.CALCULATOR, options(KEY, Optional.empty(), Duration.ofSeconds(60)))) {
      assertThat(Http.get(service.url() + "/health").statusCode()).isEqualTo(200);
      assertThat(Http.get(service.url() + CALL + "&key=" + KEY).body()).isEqualTo("5E-1");
      assertThat(Http.get(service.url() + CALL + "&KEY=s3cret%2Bkey").body()).isEqualTo("5E-1");
      assertThat(Http.get(service.url() + CALL, "Authorization", "Bearer " + KEY).body())
          .isEqualTo("5E-1");
      assertThat(Http.get(service.url() + CALL).body()).startsWith("ERROR: key is missing");
      for (String path :
          List.of(
              "/v1/tau.json?key=s3cret",
              "/v1/tau.csv",
              "/data",
              "/metrics",
              "/templates/quote.xlsx")) {
        assertThat(Http.get(service.url() + path).statusCode()).as(path).isEqualTo(401);
      }
      for (String path : List.of("/v1/batch", "/fill", "/price", "/data")) {
        assertThat(Http.post(service.url() + path, "").statusCode()).as(path).isEqualTo(401);
      }
      for (String query :
          List.of("key=" + KEY, "key=" + KEY + "&key=" + KEY, "key=" + KEY + "&x=old")) {
        bodies.add(
            Http.get(service.url() + "/v1/describe.json?" + query, "Authorization", "Bearer " + KEY)
                .body());
      }
    }
    assertThat(String.join("", bodies) + Files.readString(folder.resolve("access.log")))
        .doesNotContain("s3cret");
  }

  @Test
  void accessLogReproducesAQuoteAndKeepsTextOnOneLine() throws IOException {
    String quote =
        "/v1/benefit?x=65,5&y=62&status=last&value=1E+05&share=50%25&basis=lower-silesia-gumbel";
    try (Service service =
        Service.start(Calls.CALCULATOR, options("", Optional.empty(), Duration.ofSeconds(60)))) {
      Http.get(service.url() + quote);
      Http.get(service.url() + quote);
      Http.get(service.url() + "/v1/q?table=a%0D%0A%22forged");
    }
    List<String> lines = Files.readAllLines(folder.resolve("access.log"));
    assertThat(lines).hasSize(3).filteredOn(line -> line.contains("benefit")).hasSize(2);
    for (String line : lines) {
      JsonNode entry = new ObjectMapper().readTree(line);
      if (!entry.has("error")) {
        assertThat(Calls.number(entry.get("call").asText()))
            .isEqualTo(entry.get("value").asDouble());
        assertThat(entry.at("/data/lower-silesia-2011-implied").asText()).isNotEmpty();
      }
    }
  }

  @Test
  void longWorkIsStoppedAndCheapCallsPassIt() throws InterruptedException {
    String slow =
        "/v1/grid.json?of=annuity&rows=x:60..90:0.1&cols=y:60..90:0.1&frequency=365&status=last&basis=lower-silesia-gumbel";
    try (Service service =
        Service.start(Calls.CALCULATOR, options("", Optional.empty(), Duration.ofSeconds(2)))) {
      ExecutorService clients = Executors.newCachedThreadPool();
      List<CompletableFuture<HttpResponse<String>>> heavy =
          IntStream.range(0, 12)
              .mapToObj(
                  i -> CompletableFuture.supplyAsync(() -> Http.get(service.url() + slow), clients))
              .toList();
      Thread.sleep(300);
      assertThat(Http.get(service.url() + CALL).body()).isEqualTo("5E-1");
      assertThat(heavy).anyMatch(reply -> !reply.isDone());
      assertThat(heavy.stream().map(reply -> reply.join().body()))
          .allMatch(body -> body.contains("limit of 2 s") || body.contains("busy"))
          .anyMatch(body -> body.contains("limit of 2 s"));
      clients.shutdown();
    }
  }

  @Test
  void servesHttpsFromAKeystore() throws Exception {
    Path file = folder.resolve("desk.p12");
    Tools.run(
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=desk",
            "-ext",
            "san=ip:127.0.0.1",
            "-keystore",
            file.toString(),
            "-storepass",
            "changeit"));
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(file.toFile(), "changeit".toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    Duration limit = Duration.ofSeconds(60);
    try (Service service =
        Service.start(
            Calls.CALCULATOR,
            options("", Optional.of(new Service.Keystore(file, "changeit")), limit))) {
      HttpRequest request = HttpRequest.newBuilder(URI.create(service.url() + CALL)).build();
      assertThat(service.url()).startsWith("https://");
      assertThat(
              HttpClient.newBuilder()
                  .sslContext(tls)
                  .build()
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .body())
          .isEqualTo("5E-1");
    }
    assertThatThrownBy(
            () ->
                Service.start(
                    Calls.CALCULATOR,
                    options("", Optional.of(new Service.Keystore(file, "wrong")), limit)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("password");
  }
}
