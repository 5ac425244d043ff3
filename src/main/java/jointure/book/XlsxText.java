package jointure.book;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as a workbook's XML holds it, where _x000B_ stands for a character that XML cannot. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private XlsxText() {}

  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }

  /** Appends text as an element's content or an attribute's value. */
  static void append(StringBuilder xml, String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        case '\t', '\n', '\r' -> xml.append("&#").append(c).append(';');
        default -> {
          boolean illegal = c < ' ' || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
          if (illegal || (c == '_' && ESCAPE.matcher(text).region(i, text.length()).lookingAt())) {
            xml.append(String.format(Locale.ROOT, "_x%04X_", c));
          } else {
            xml.appendCodePoint(c);
          }
        }
      }
      i += Character.charCount(c);
    }
  }
}
