package jointure.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import jointure.Refusal;
import jointure.functions.Answer;
import jointure.functions.Call;
import jointure.functions.Result;
import org.jspecify.annotations.Nullable;

/** What happened in one request, gathered for the access log and the metrics. */
final class Exchange {
  private static final String ATTRIBUTE = Exchange.class.getName();

  private final List<String> entries = new ArrayList<>(1);
  private @Nullable Call call;
  private String route = "other";
  private boolean refused;

  static Exchange of(Context ctx) {
    Exchange exchange = ctx.attribute(ATTRIBUTE);
    if (exchange == null) {
      exchange = new Exchange();
      ctx.attribute(ATTRIBUTE, exchange);
    }
    return exchange;
  }

  /** A function's name, or another of a fixed few; never a user's text. */
  String route() {
    return route;
  }

  void route(String name) {
    route = name;
  }

  boolean isRefused() {
    return refused;
  }

  /** For each call, the fields of its line in the access log. */
  List<String> entries() {
    return entries;
  }

  /** The call that the next answer or refusal belongs to. */
  void began(Call next) {
    call = next;
  }

  /** Records an answer, and gives the entry so that a cached reply can repeat it. */
  String answered(Answer answer) {
    ObjectNode entry = entry();
    if (answer.result() instanceof Result.Scalar scalar) {
      entry.put("value", scalar.value());
    }
    ObjectNode data = entry.putObject("data");
    answer.data().forEach(found -> data.put(found.data().name(), found.data().fingerprint()));
    return add(entry);
  }

  void refused(Refusal refusal) {
    refused = true;
    add(entry().put("error", refusal.getMessage()));
  }

  /** Records something else that was done, such as a table that was saved. */
  void did(String what) {
    add(entry().put("did", what));
  }

  private ObjectNode entry() {
    ObjectNode entry = Replies.MAPPER.createObjectNode();
    return call == null ? entry : entry.put("call", call.toString());
  }

  private String add(ObjectNode entry) {
    String object = entry.toString();
    String fields = object.substring(1, object.length() - 1);
    entries.add(fields);
    call = null;
    return fields;
  }
}
