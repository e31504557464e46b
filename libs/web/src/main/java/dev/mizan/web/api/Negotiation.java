package dev.mizan.web.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.MIMEHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Chooses between the API's two answers, JSON and CSV, or refuses with 406 before a route runs.
 * Left alone, Quarkus writes an object's {@code toString()} under whatever text type is asked for.
 */
@Singleton
public record Negotiation(Failures failures) {
  private static final int AFTER_THE_GATES = 1_000;
  private static final String JSON = MediaType.APPLICATION_JSON;
  private static final String CSV_OR_ELSE_JSON = CsvFile.TYPE + "," + JSON + ";q=0.5";

  void register(@Observes Filters filters) {
    filters.register(this::narrow, AFTER_THE_GATES);
  }

  /** Rewrites Accept to name only those two types, so that Quarkus picks the route's right form. */
  private void narrow(RoutingContext context) {
    if (context.normalizedPath().startsWith("/q/")) {
      context.next();
      return;
    }
    MultiMap headers = context.request().headers();
    String accept = headers.get(HttpHeaders.ACCEPT);
    if (accept == null || accept.isBlank() || accept.equals(JSON)) {
      headers.set(HttpHeaders.ACCEPT, JSON);
      context.next();
      return;
    }
    List<MIMEHeader> ranges = context.parsedHeaders().accept();
    float json = weight(ranges, JSON, "application/*");
    float csv = weight(ranges, CsvFile.TYPE, "text/*");
    if (json == 0 && csv == 0) {
      failures.send(Failures.ofStatus(406), context);
      context.request().resume();
      return;
    }
    // As in "text/csv, */*", where the type that is named is the one that is wanted.
    boolean csvFirst =
        csv > json || (csv == json && accept.contains(CsvFile.TYPE) && !accept.contains(JSON));
    headers.set(HttpHeaders.ACCEPT, json == 0 ? CsvFile.TYPE : csvFirst ? CSV_OR_ELSE_JSON : JSON);
    context.next();
  }

  /** A route without a CSV form answers in JSON, if the caller takes that. */
  @ServerRequestFilter
  public void requireJson(ResourceInfo route, RoutingContext context) {
    if (CsvFile.isAnswerOf(route.getResourceMethod())) {
      return;
    }
    MultiMap headers = context.request().headers();
    if (CsvFile.TYPE.equals(headers.get(HttpHeaders.ACCEPT))) {
      throw Failures.ofStatus(406);
    }
    headers.set(HttpHeaders.ACCEPT, JSON);
  }

  /** The most specific range that covers a type gives its weight (RFC 9110, 12.5.1). */
  private static float weight(List<MIMEHeader> ranges, String type, String family) {
    for (String covering : List.of(type, family, MediaType.WILDCARD)) {
      for (MIMEHeader range : ranges) {
        if (covering.equalsIgnoreCase(range.value().strip())) {
          return range.weight();
        }
      }
    }
    return 0;
  }
}
