package dev.mizan.console.api;

import dev.mizan.console.settings.Settings;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;

/** The public API, called as the visitor. Each {@code {}} in a path takes one id, encoded. */
@Singleton
public class Api {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(2))
          .build();
  private final String base;
  private final String pricingBase;
  private final Visit visit;

  Api(Settings settings, Visit visit) {
    this.base = baseOf(settings.apiUrl());
    this.pricingBase = baseOf(settings.pricingUrl());
    this.visit = visit;
  }

  public Call get(String path, String... ids) {
    return call("GET", path, ids);
  }

  /** It carries the form's key, so a form that is sent twice has its effect once. */
  public Call post(String path, String... ids) {
    return call("POST", path, ids).idempotencyKey(visit.formKey());
  }

  public Call put(String path, String... ids) {
    return call("PUT", path, ids);
  }

  public Call patch(String path, String... ids) {
    return call("PATCH", path, ids);
  }

  public Call delete(String path, String... ids) {
    return call("DELETE", path, ids);
  }

  private Call call(String method, String path, String... ids) {
    return new Call(
            http, method, (isThrottledByAddress(path) ? pricingBase : base) + fill(path, ids))
        .header(Visit.REQUEST_ID_HEADER, visit.requestId())
        .header("X-Forwarded-For", visit.forwardedFor())
        .header("Authorization", visit.accessToken().map(token -> "Bearer " + token).orElse(null));
  }

  private static boolean isThrottledByAddress(String path) {
    return path.startsWith("/pricing/") || path.equals("/gift-cards/balance");
  }

  private static String baseOf(URI url) {
    return url.toString().replaceFirst("/$", "") + "/api/v1";
  }

  static String fill(String path, String... ids) {
    String filled = path;
    for (String id : ids) {
      // These would name another route, however they were encoded.
      if (id.isEmpty() || id.equals(".") || id.equals("..")) {
        throw new Refused(Failure.of(404, "NOT_FOUND"));
      }
      filled = filled.replaceFirst("\\{}", Links.encode(id));
    }
    return filled;
  }
}
