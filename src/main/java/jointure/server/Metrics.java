package jointure.server;

import io.javalin.http.Context;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Counts and times of requests, and the JVM's memory, for Prometheus. */
final class Metrics {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<Series, Timer> timers = new ConcurrentHashMap<>();

  private record Series(String route, boolean refused) {}

  Metrics() {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
  }

  void record(Context ctx, float millis) {
    Exchange exchange = Exchange.of(ctx);
    timers
        .computeIfAbsent(new Series(exchange.route(), exchange.isRefused()), this::timer)
        .record((long) (millis * 1000), TimeUnit.MICROSECONDS);
  }

  void serve(Context ctx) {
    Replies.typed(ctx, "text/plain; version=0.0.4; charset=utf-8").result(registry.scrape());
  }

  private Timer timer(Series series) {
    return Timer.builder("jointure.requests")
        .description("Requests, by function or route and by outcome")
        .tags("route", series.route(), "outcome", series.refused() ? "refused" : "answered")
        .register(registry);
  }
}
