package jointure.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jointure.Refusal;
import jointure.Version;
import org.slf4j.LoggerFactory;

/**
 * One line of JSON for each call, with what is needed to reproduce it. A call is logged as it was
 * parsed, and parsing drops the key; the raw URL is never written.
 */
final class AccessLog implements AutoCloseable {
  private static final long FILE_BYTES = 50L << 20;
  private static final int OLD_FILES = 9;
  private static final int BUFFER_CHARS = 1 << 16;
  private static final long FLUSH_MILLIS = 200;

  private final Optional<Path> file;
  private final StringBuilder pending = new StringBuilder();
  private final Object writing = new Object();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "access-log");
            thread.setDaemon(true);
            return thread;
          });
  private boolean failing;

  @SuppressWarnings("FutureReturnValueIgnored") // The flush reports its own failures.
  AccessLog(Optional<Path> file) {
    this.file = file;
    if (file.isPresent()) {
      try {
        append(file.get(), "");
      } catch (IOException e) {
        throw Refusal.of("access-log", file.get().toString(), "that file cannot be written");
      }
      timer.scheduleWithFixedDelay(this::flush, FLUSH_MILLIS, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  void record(Context ctx, float millis) {
    Exchange exchange = Exchange.of(ctx);
    if (file.isEmpty() || exchange.entries().isEmpty()) {
      return;
    }
    String start =
        "{\"time\":\""
            + Instant.ofEpochMilli(System.currentTimeMillis())
            + "\",\"client\":\""
            + ctx.req().getRemoteAddr()
            + "\",\"version\":\""
            + Version.NUMBER
            + "\",\"route\":\""
            + exchange.route()
            + "\",\"status\":"
            + ctx.statusCode()
            + ",\"ms\":"
            + Math.round(millis)
            + ",";
    boolean full;
    synchronized (pending) {
      exchange.entries().forEach(entry -> pending.append(start).append(entry).append("}\n"));
      full = pending.length() > BUFFER_CHARS;
    }
    if (full) {
      flush();
    }
  }

  @Override
  public void close() {
    timer.shutdown();
    flush();
  }

  /** A full disk must not stop the quotes, so a failure is reported once and the lines are lost. */
  private void flush() {
    synchronized (writing) {
      String lines;
      synchronized (pending) {
        lines = pending.toString();
        pending.setLength(0);
      }
      try {
        if (!lines.isEmpty()) {
          append(file.orElseThrow(), lines);
          failing = false;
        }
      } catch (IOException e) {
        if (!failing) {
          LoggerFactory.getLogger(AccessLog.class)
              .error("The access log cannot be written: {}", e.toString());
        }
        failing = true;
      }
    }
  }

  /** The log holds clients' ages and amounts, so a new one is for its owner alone. */
  private static void append(Path file, String lines) throws IOException {
    if (!Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    Files.write(
        file,
        lines.getBytes(StandardCharsets.UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    if (Files.size(file) > FILE_BYTES) {
      for (int age = OLD_FILES; age >= 1; age--) {
        Path newer = age == 1 ? file : numbered(file, age - 1);
        if (Files.exists(newer)) {
          Files.move(newer, numbered(file, age), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  private static Path numbered(Path file, int age) {
    return file.resolveSibling(file.getFileName() + "." + age);
  }
}
