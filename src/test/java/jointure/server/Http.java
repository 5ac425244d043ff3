package jointure.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A real HTTP client for a service that a test started. */
public final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Http() {}

  /** Headers are given as names and values in turn. */
  public static HttpResponse<String> get(String url, String... headers) {
    return send(request(url, headers).GET(), HttpResponse.BodyHandlers.ofString());
  }

  public static HttpResponse<byte[]> download(String url) {
    return send(request(url).GET(), HttpResponse.BodyHandlers.ofByteArray());
  }

  public static HttpResponse<String> post(String url, String body, String... headers) {
    return send(
        request(url, headers).POST(HttpRequest.BodyPublishers.ofString(body)),
        HttpResponse.BodyHandlers.ofString());
  }

  public static HttpResponse<byte[]> upload(String url, byte[] body) {
    return send(
        request(url).POST(HttpRequest.BodyPublishers.ofByteArray(body)),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  /** Sends a request that the JDK's client would not, and gives the whole reply. */
  public static String raw(int port, String requestLine, String... headers) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(20_000);
      String host =
          Arrays.stream(headers).anyMatch(h -> h.startsWith("Host:"))
              ? ""
              : "Host: 127.0.0.1:" + port + "\r\n";
      String lines = Arrays.stream(headers).map(h -> h + "\r\n").collect(Collectors.joining());
      String request = requestLine + " HTTP/1.1\r\n" + host + lines + "Connection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode json(HttpResponse<String> response) {
    try {
      return new ObjectMapper().readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HttpRequest.Builder request(String url, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(120));
    return headers.length == 0 ? request : request.headers(headers);
  }

  private static <T> HttpResponse<T> send(
      HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
    try {
      return CLIENT.send(request.build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
