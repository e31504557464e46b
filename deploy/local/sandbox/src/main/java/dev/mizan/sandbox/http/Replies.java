package dev.mizan.sandbox.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers that the sandbox gives by itself, in the services' envelope. */
public final class Replies {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Success(boolean ok, boolean success, Object data) {}

  record Failure(boolean ok, boolean success, Cause error) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Cause(
      String code, String message, String requestId, String path, @Nullable List<Field> details) {}

  public record Field(String field, String message) {}

  private Replies() {}

  public static void success(HttpServerRequest request, Object data) {
    json(request, 200, new Success(true, true, data));
  }

  public static void notFound(HttpServerRequest request) {
    failure(request, 404, "NOT_FOUND", "There is no such route", null);
  }

  public static void unavailable(HttpServerRequest request, String message) {
    failure(request, 503, "SERVICE_UNAVAILABLE", message, null);
  }

  public static void tooLarge(HttpServerRequest request, String message) {
    failure(request, 413, "TOO_LARGE", message, null);
  }

  public static void invalid(HttpServerRequest request, String field, String message) {
    List<Field> details = List.of(new Field(field, message));
    failure(request, 400, "VALIDATION_ERROR", field + " " + message, details);
  }

  public static void failure(
      HttpServerRequest request,
      int status,
      String code,
      String message,
      @Nullable List<Field> details) {
    Cause cause = new Cause(code, message, RequestIds.of(request), request.path(), details);
    json(request, status, new Failure(false, false, cause));
  }

  public static void json(HttpServerRequest request, int status, Object body) {
    try {
      request.response().setStatusCode(status).putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
      send(request, "application/json", Buffer.buffer(JSON.writeValueAsBytes(body)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void send(HttpServerRequest request, String type, Buffer body) {
    request
        .response()
        .putHeader(HttpHeaders.CONTENT_TYPE, type + ";charset=UTF-8")
        .putHeader("X-Content-Type-Options", "nosniff")
        .end(body);
  }

  public static void redirect(HttpServerRequest request, String location) {
    request.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, location).end();
  }
}
