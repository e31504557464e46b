package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One try to deliver an event. */
public record Attempt(
    Instant at,
    @Schema(description = "Null where there was no answer") @Nullable Integer statusCode,
    @Schema(description = "Why there was none") @Nullable String error,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AttemptError errorCode,
    long durationMs) {

  public enum AttemptError {
    UNKNOWN_HOST,
    ADDRESS_REFUSED,
    TIMEOUT,
    TLS,
    NO_ANSWER
  }

  boolean succeeded() {
    return statusCode != null && statusCode / 100 == 2;
  }

  /** The receiver says that it wants no more events. */
  boolean isGone() {
    return statusCode != null && statusCode == 410;
  }
}
