package jointure.workbook;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Makes users' texts into file names that are safe and distinct on every system. */
final class FileNames {
  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  /** A name with no extension, from the wish or, if nothing is left of that, from the fallback. */
  String next(String wish, String fallback) {
    String safe = safe(wish).isEmpty() ? safe(fallback) : safe(wish);
    String name = safe;
    for (int copy = 2; !taken.add(name.toUpperCase(Locale.ROOT)); copy++) {
      name = safe + "-" + copy;
    }
    return name;
  }

  private static String safe(String wish) {
    String start = StringUtils.left(Normalizer.normalize(wish, Normalizer.Form.NFC), LONGEST);
    String name =
        storable(start.replaceFirst("(?i)\\.xls[xm]$", ""))
            .replaceAll("[^\\p{L}\\p{M}\\p{Nd} _-]+", "_")
            .replaceAll("^[ _-]+|[ _-]+$", "");
    // Windows keeps these for devices, whatever the extension.
    return name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? name + "_" : name;
  }

  /** A system with no locale set has only ASCII for its file names. */
  private static String storable(String name) {
    try {
      return Path.of(name.replaceAll("[\\p{Punct}\\p{Cntrl}\\p{Cs} ]", "_")).isAbsolute()
          ? ""
          : name;
    } catch (InvalidPathException e) {
      return StringUtils.stripAccents(name).replaceAll("\\P{ASCII}", "_");
    }
  }
}
