package jointure.server;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A file that goes back to the client, with what there is to say about it in two headers. */
record Download(String name, List<String> notes, List<String> problems) {
  /** Servers and browsers limit the size of headers; encoding may triple this. */
  private static final int LONGEST_HEADER = 900;

  /** Sets the headers. Every text is percent-encoded, so none can break out of its header. */
  Context describe(Context ctx) {
    Replies.typed(ctx, "application/octet-stream");
    ctx.header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded(name));
    ctx.header("Jointure-Notes", lines(notes));
    if (!problems.isEmpty()) {
      ctx.header("Jointure-Problems", lines(problems));
    }
    return ctx;
  }

  private static String lines(List<String> lines) {
    String text = String.join("\n", lines);
    return encoded(
        text.length() > LONGEST_HEADER ? text.substring(0, LONGEST_HEADER) + "..." : text);
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
