package jointure.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import jointure.functions.Calculator;
import jointure.functions.Catalogue;
import jointure.functions.Description;
import jointure.functions.SheetReply;

/** Answers a workbook's WEBSERVICE formulas in this process. */
@FunctionalInterface
public interface Service {
  /** Answers one URL. It may be called from several threads at once. */
  Reply answer(String url);

  /** Answers as the running service would, with the same data. */
  static Service of(Calculator calculator) {
    // The catalogue loads on another core while the workbook opens.
    CompletableFuture<?> loaded = CompletableFuture.supplyAsync(Catalogue::functions);
    return url -> {
      loaded.join();
      List<String> data = new ArrayList<>();
      String text =
          SheetReply.to(
              url,
              calculator,
              answer -> answer.data().forEach(found -> data.add(line(found.data()))));
      return new Reply(text, data);
    };
  }

  private static String line(Description.Data data) {
    return data.name() + " [" + data.fingerprint() + "]: " + data.origin();
  }

  /**
   * What the running service would send.
   *
   * @param text the cell's text, which starts with "ERROR: " if the call is refused
   * @param data each table, curve or basis that the answer rests on, with its fingerprint
   */
  record Reply(String text, List<String> data) {}
}
