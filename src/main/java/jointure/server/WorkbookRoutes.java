package jointure.server;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import jointure.functions.Calculator;
import jointure.functions.Evaluation;
import jointure.workbook.Fill;
import jointure.workbook.Filled;
import jointure.workbook.Problem;
import jointure.workbook.Template;

/** Hands out the templates, and fills workbooks for spreadsheets that cannot call the service. */
final class WorkbookRoutes {
  private final Calculator calculator;
  private final Lanes lanes;

  WorkbookRoutes(Calculator calculator, Lanes lanes) {
    this.calculator = calculator;
    this.lanes = lanes;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/templates/{name}.xlsx", this::template);
    routes.post("/fill", this::fill);
  }

  private void template(Context ctx) {
    Exchange.of(ctx).route("template");
    String name = ctx.pathParam("name");
    if (Template.BUILT_IN.stream().noneMatch(builtIn -> builtIn.name().equals(name))) {
      throw new Rejection(
          Rejection.NOT_FOUND, "name", "There is no such template: the page at / lists them.");
    }
    if (new Upload(ctx, List.of("filled")).flag("filled")) {
      send(ctx, name, () -> new Fill(Template.builtIn(name), calculator));
      return;
    }
    String server = ctx.req().getScheme() + "://" + ctx.host();
    byte[] live =
        lanes.run(
            Evaluation.Effort.LARGE, () -> Template.builtIn(name).pointedAt(server, calculator));
    new Download(
            name + ".xlsx",
            List.of("Open it, and allow links or enable content when asked."),
            List.of())
        .describe(ctx)
        .result(live);
  }

  private void fill(Context ctx) throws IOException {
    Exchange.of(ctx).route("fill");
    Upload upload = new Upload(ctx, List.of("set"));
    try (Spool body = upload.receive()) {
      send(
          ctx,
          upload.stem(),
          () -> {
            Fill fill = new Fill(Template.of(upload.name(), body.bytes()), calculator);
            upload.settings().forEach(fill::set);
            return fill;
          });
    }
  }

  private void send(Context ctx, String stem, Supplier<Fill> fill) {
    Filled filled = lanes.run(Evaluation.Effort.LARGE, () -> fill.get().run());
    Exchange.of(ctx).did("filled " + stem + ", with " + filled.problems().size() + " problems");
    new Download(
            stem + "-filled" + filled.extension(), List.of(), Problem.grouped(filled.problems()))
        .describe(ctx)
        .result(filled.bytes());
  }
}
