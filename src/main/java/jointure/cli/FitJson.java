package jointure.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jointure.Version;
import jointure.fit.Estimate;
import jointure.fit.Fit;
import jointure.fit.Ranking;

/** A fit as JSON. */
final class FitJson {
  private FitJson() {}

  static String of(FitOutcome outcome) {
    Ranking<?> ranking = outcome.ranking();
    ObjectNode root = new ObjectMapper().createObjectNode();
    root.put("best", ranking.best().name());
    ArrayNode fits = root.putArray("fits");
    ranking.fits().forEach(fit -> write(fit, fits.addObject()));
    for (Ranking.Failure failure : ranking.failures()) {
      fits.addObject().put("model", failure.name()).put("reason", failure.reason());
    }
    root.put("ranked_by", ranking.criterion().key());
    root.put("n", outcome.input().count());
    outcome.facts().forEach(root::putPOJO);
    root.putPOJO("basis", outcome.basis());
    root.putPOJO("notes", outcome.notes());
    root.putPOJO("refused_rows", outcome.input().refused());
    root.putPOJO("left_out_rows", outcome.input().leftOut());
    root.put("file", outcome.file().name()).put("fingerprint", outcome.file().fingerprint());
    root.put("version", Version.NUMBER);
    return root.toPrettyString();
  }

  private static void write(Fit<?> fit, ObjectNode node) {
    node.put("model", fit.name());
    ObjectNode parameters = node.putObject("parameters");
    fit.statistics()
        .forEach((name, value) -> node.put(name.key(), Double.isFinite(value) ? value : null));
    ObjectNode errors = node.putObject("standard_errors");
    ObjectNode intervals = node.putObject("intervals");
    for (Estimate estimate : fit.estimates()) {
      parameters.put(estimate.name(), estimate.value());
      estimate.error().ifPresent(error -> errors.put(estimate.name(), error));
      estimate
          .interval()
          .ifPresent(ends -> intervals.putArray(estimate.name()).add(ends.low()).add(ends.high()));
    }
    ArrayNode bounds = node.putArray("on_bound");
    fit.estimates().stream().filter(Estimate::onBound).forEach(each -> bounds.add(each.name()));
    node.putPOJO("warnings", fit.warnings());
    fit.objection().ifPresent(objection -> node.put("refused_by_pricing", objection));
  }
}
