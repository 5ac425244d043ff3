package jointure.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import jointure.Refusal;

/** Writes a file so that it is either whole and on disk, or as it was before. */
public final class AtomicFile {
  /** Files being written, which are removed if the process is interrupted. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
  }

  private AtomicFile() {}

  /** Writes the content of a file. It may close the stream, but need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses a target that is a folder, or one of the inputs under any name. */
  public static void checkTarget(Path target, Path... inputs) {
    if (Files.isDirectory(target)) {
      throw new Refusal("The output " + target.getFileName() + " is a folder: name a file.");
    }
    for (Path input : inputs) {
      if (isSameFile(target, input)) {
        throw new Refusal(
            "The output " + target.getFileName() + " is also an input: choose another name.");
      }
    }
  }

  /** Creates or replaces the target, and any missing folder above it, unless it is an input. */
  public static void write(Path target, Content content, Path... inputs) {
    checkTarget(target, inputs);
    Path folder = target.toAbsolutePath().resolveSibling("");
    Path partial = folder.resolve(".jointure-" + UUID.randomUUID() + ".tmp");
    UNFINISHED.add(partial);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      writeAndSync(partial, content);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      syncFolder(folder);
    } catch (IOException e) {
      throw new Refusal("Cannot write " + target.getFileName() + ": " + reason(e) + ".");
    } finally {
      discard(partial);
      UNFINISHED.remove(partial);
    }
  }

  private static void writeAndSync(Path file, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and journals the rename itself.
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  private static void discard(Path partial) {
    try {
      Files.deleteIfExists(partial);
    } catch (IOException e) {
      // The name marks it as temporary, and nothing reads it.
    }
  }

  /** The cause without the path, which must not reach a client of the service. */
  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "access is denied (is it open in another program?)";
    }
    if (e instanceof FileSystemException failure) {
      return failure.getReason() == null ? "its folder cannot be used" : failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
