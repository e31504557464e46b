package dev.mizan.data.idempotency;

import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.json.Fingerprint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that may carry an idempotency key, which counts for one caller on one route.
 *
 * @param body the bound record or its JSON tree; the order of its fields does not matter
 */
public record KeyedRequest(@Nullable String key, String caller, String route, Object body) {
  public static final String HEADER = "Idempotency-Key";
  private static final int MAX_KEY_LENGTH = 255;

  public KeyedRequest {
    if (key != null && key.isBlank()) {
      key = null;
    }
    if (key != null && key.length() > MAX_KEY_LENGTH) {
      throw new InvalidInput(
          HEADER,
          ProblemCode.TOO_LONG.of(
              "must have at most " + MAX_KEY_LENGTH + " characters", MAX_KEY_LENGTH));
    }
  }

  String scopeHash() {
    return Fingerprint.of(List.of(caller, route, String.valueOf(key)));
  }

  String bodyHash() {
    return Fingerprint.of(body);
  }
}
