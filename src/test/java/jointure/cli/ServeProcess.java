package jointure.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command serve in a process of its own, on a free port, with its files in one folder. */
public final class ServeProcess implements AutoCloseable {
  private final Process process;
  private final Path output;
  private final String url;

  /** Starts any command line that serves, and waits until it listens. */
  public ServeProcess(ProcessBuilder command, Path folder)
      throws IOException, InterruptedException {
    output = Files.createTempFile(folder, "serve", ".out");
    command.command().addAll(List.of("--port", "0"));
    command.environment().put("JOINTURE_DATA", folder.resolve("data").toString());
    process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    Pattern listening = Pattern.compile("listening on (\\S+)\\R");
    Matcher found = listening.matcher("");
    for (int waits = 0; !found.reset(output()).find(); waits++) {
      if (!process.isAlive() || waits > 2400) {
        close();
        throw new AssertionError("The service did not start: " + output());
      }
      Thread.sleep(50);
    }
    url = found.group(1);
  }

  /** Serves from the classes under test, in a 256 MB heap. */
  public static ServeProcess start(Path folder, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve"));
    command.addAll(List.of(arguments));
    return new ServeProcess(new ProcessBuilder(command), folder);
  }

  public String url() {
    return url;
  }

  public long pid() {
    return process.pid();
  }

  /** All that it has printed. */
  public String output() throws IOException {
    return Files.readString(output);
  }

  /** Asks it to stop, as Ctrl+C does, and waits. */
  public void stop() {
    process.destroy();
    process.onExit().join();
  }

  /** Kills it without warning. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
