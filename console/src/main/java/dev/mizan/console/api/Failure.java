package dev.mizan.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.language.Words;
import java.util.List;
import java.util.stream.Collectors;

/** The API's failure envelope. */
public record Failure(int status, String code, String message, JsonNode details) {
  /** One bad field of a {@code VALIDATION_ERROR}. */
  public record Problem(String field, String message) {}

  public static Failure of(int status, String code) {
    return new Failure(status, code, "", MissingNode.getInstance());
  }

  static Failure unavailable() {
    return of(503, "SERVICE_UNAVAILABLE");
  }

  public boolean is(String other) {
    return code.equals(other);
  }

  /** A conflict over a taken value names its field, and one over what a page saw names none. */
  public boolean isStale() {
    return is("CONFLICT") && details.isEmpty();
  }

  public List<Problem> problems() {
    if (!is("VALIDATION_ERROR")) {
      return List.of();
    }
    return details
        .valueStream()
        .map(
            problem ->
                new Problem(problem.path("field").asText(), problem.path("message").asText()))
        .toList();
  }

  /** In the reader's language, or in the API's own words for a code that has no translation. */
  public String explain(Words words) {
    if (is("IN_USE")) {
      return words.say(
          "errors.inUse",
          details
              .valueStream()
              .map(
                  dependant ->
                      dependant.path(dependant.hasNonNull("name") ? "name" : "id").asText())
              .collect(Collectors.joining(", ")));
    }
    String key = "errors.code." + code;
    return words.knows(key) ? words.say(key) : words.say("errors.other", message);
  }
}
