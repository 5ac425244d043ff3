package jointure.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import jointure.Version;
import jointure.functions.Catalogue;
import jointure.functions.Format;
import jointure.functions.Function;
import jointure.functions.Parameter;

/** The OpenAPI document: a written outline of the fixed routes, and the catalogue's functions. */
final class OpenApi {
  private OpenApi() {}

  static ObjectNode document() throws IOException {
    ObjectNode document;
    try (InputStream outline = OpenApi.class.getResourceAsStream("openapi-outline.json")) {
      document = (ObjectNode) Replies.MAPPER.readTree(outline);
    }
    document.withObjectProperty("info").put("version", Version.NUMBER);
    ObjectNode paths = document.withObjectProperty("paths");
    ArrayNode importing =
        paths
            .withObjectProperty("/data")
            .withObjectProperty("post")
            .withArrayProperty("parameters");
    DataRoutes.OPTIONS.forEach(option -> importing.add(parameter(option)));
    ObjectNode shared = document.withObjectProperty("components").withObjectProperty("parameters");
    for (Function function : Catalogue.functions()) {
      ArrayNode parameters = parameters(function, shared);
      for (Format format : Format.values()) {
        String ending = format == Format.SHEET ? "" : "." + format.name().toLowerCase(Locale.ROOT);
        ObjectNode get = paths.putObject("/v1/" + function.name() + ending).putObject("get");
        get.put("operationId", function.name() + ending.replace('.', '-'));
        get.put("summary", function.summary());
        get.put("description", "For example: ?" + function.example());
        get.putArray("tags").add(function.name());
        get.set("parameters", parameters);
        responses(function, format, get.putObject("responses"));
      }
    }
    return document;
  }

  /** References to the shared parameters, to which the function's own are added. */
  private static ArrayNode parameters(Function function, ObjectNode shared) {
    ArrayNode references = Replies.MAPPER.createArrayNode();
    for (Parameter<?> parameter : function.parameters().values()) {
      boolean usual = parameter.equals(Catalogue.parameters().get(parameter.name()));
      String key = usual ? parameter.name() : function.name() + "." + parameter.name();
      shared.set(key, parameter(parameter));
      references.addObject().put("$ref", "#/components/parameters/" + key);
    }
    if (function.parameters().containsKey("of")) {
      ObjectNode inner = references.addObject().put("name", "parameters").put("in", "query");
      inner
          .put("description", "The parameters of the function that of names.")
          .put("explode", true);
      inner
          .putObject("schema")
          .put("type", "object")
          .putObject("additionalProperties")
          .put("type", "string");
    }
    return references;
  }

  /** A default is only described: a client that sent it would override the basis. */
  private static ObjectNode parameter(Parameter<?> parameter) {
    ObjectNode node =
        Replies.MAPPER.createObjectNode().put("name", parameter.name()).put("in", "query");
    String fallback =
        parameter.fallback().isEmpty() ? "" : "; by default " + parameter.fallbackText();
    node.put(
        "description", parameter.summary() + " (" + parameter.type().allowed() + fallback + ")");
    ObjectNode schema = node.putObject("schema").put("type", "string");
    parameter.type().words().forEach(word -> schema.withArrayProperty("enum").add(word));
    return node;
  }

  private static void responses(Function function, Format format, ObjectNode responses) {
    if (format == Format.JSON) {
      String kind = function.kind().name();
      schema(responses, "200", "The result, and what it was computed from.", "application/json")
          .put(
              "$ref",
              "#/components/schemas/"
                  + kind.charAt(0)
                  + kind.substring(1).toLowerCase(Locale.ROOT));
      responses.putObject("4XX").put("$ref", "#/components/responses/Problem");
    } else if (format == Format.CSV) {
      schema(responses, "200", "A heading row, then the rows.", "text/csv").put("type", "string");
      schema(responses, "4XX", "Why the call was refused.", "text/plain").put("type", "string");
    } else {
      schema(responses, "200", "Text for WEBSERVICE, or ERROR: and a message.", "text/plain")
          .put("type", "string");
    }
  }

  private static ObjectNode schema(
      ObjectNode responses, String status, String description, String type) {
    return responses
        .putObject(status)
        .put("description", description)
        .putObject("content")
        .putObject(type)
        .putObject("schema");
  }
}
