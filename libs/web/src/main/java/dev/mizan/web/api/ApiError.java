package dev.mizan.web.api;

import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal, which reaches the caller in the failure envelope. Its message names the cause. */
public final class ApiError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String code;
  private final transient @Nullable Object details;
  private final @Nullable Duration retryAfter;

  public ApiError(int status, String code, String message) {
    this(status, code, message, null, null);
  }

  /**
   * @param details a record, or a list of records
   */
  public ApiError(int status, String code, String message, Object details) {
    this(status, code, message, details, null);
  }

  private ApiError(
      int status,
      String code,
      String message,
      @Nullable Object details,
      @Nullable Duration retryAfter) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
    this.details = details;
    this.retryAfter = retryAfter;
  }

  public static ApiError invalid(InvalidInput input) {
    return new ApiError(
        400, "VALIDATION_ERROR", String.valueOf(input.getMessage()), input.problems());
  }

  public static ApiError unauthorized() {
    return new ApiError(401, "UNAUTHORIZED", "A valid bearer token is required");
  }

  public static ApiError forbidden(String message) {
    return new ApiError(403, "FORBIDDEN", message);
  }

  public static ApiError notFound(String what, String id) {
    return new ApiError(404, "NOT_FOUND", "There is no " + what + " " + CodePoints.shortened(id));
  }

  public static ApiError conflict(String message) {
    return new ApiError(409, "CONFLICT", message);
  }

  public static ApiError conflict(String field, String message) {
    return conflict(field, ProblemCode.INVALID_VALUE.of(message));
  }

  public static ApiError conflict(String field, Problem problem) {
    return new ApiError(
        409, "CONFLICT", problem.message(), List.of(FieldProblem.of(field, problem)));
  }

  public static ApiError tooLarge(Problem problem) {
    return new ApiError(
        413, "TOO_LARGE", problem.message(), List.of(FieldProblem.of("body", problem)));
  }

  public static ApiError tooLarge(String message) {
    return new ApiError(413, "TOO_LARGE", message);
  }

  public static ApiError rateLimited(String message, Duration retryAfter) {
    return new ApiError(429, "RATE_LIMITED", message, null, retryAfter);
  }

  /**
   * @param part as in "The store"
   */
  public static ApiError unavailable(String part) {
    return new ApiError(503, "SERVICE_UNAVAILABLE", part + " is not available; try again shortly");
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  public @Nullable Object details() {
    return details;
  }

  public Map<String, String> headers() {
    if (retryAfter != null) {
      return Map.of(
          "Retry-After", Long.toString(Math.max(1, retryAfter.plusMillis(999).toSeconds())));
    }
    return status == 401 ? Map.of("WWW-Authenticate", "Bearer") : Map.of();
  }
}
