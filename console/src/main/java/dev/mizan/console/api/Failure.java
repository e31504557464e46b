package dev.mizan.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The API's failure envelope. */
public record Failure(int status, String code, String message, JsonNode details) {
  /**
   * One bad field of a {@code VALIDATION_ERROR}.
   *
   * @param message in English, so never shown
   */
  public record Problem(String field, String message, String code, List<String> arguments) {
    private static final String UNSPECIFIC = "INVALID_VALUE";
    private static final Set<String> NAMING =
        Set.of("MISSPELT", "MISSPELT_SEGMENT", "MISSPELT_TIER", "UNKNOWN_TIER");

    static Problem of(JsonNode detail) {
      return new Problem(
          detail.path("field").asText(),
          detail.path("message").asText(),
          detail.path("code").asText(UNSPECIFIC),
          detail.path("arguments").valueStream().map(JsonNode::asText).toList());
    }

    public String explain(Words words) {
      String key = words.knows("problems." + code) ? "problems." + code : "files." + code;
      return words.knows(key)
          ? words.say(key, arguments.stream().map(this::typed).toArray())
          : words.name("problems", code);
    }

    /** An id may look like a number, and must stay as it is written. */
    private Object typed(String argument) {
      return !NAMING.contains(code) && argument.matches("-?\\d{1,20}(\\.\\d{1,20})?")
          ? new BigDecimal(argument)
          : argument;
    }
  }

  public static Failure of(int status, String code) {
    return new Failure(status, code, "", MissingNode.getInstance());
  }

  /** A refusal that names the role which the account lacks. */
  public static Failure lacking(String role) {
    return new Failure(
        403, "FORBIDDEN", "", JsonNodeFactory.instance.objectNode().put("role", role));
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
    return details.valueStream().map(Problem::of).toList();
  }

  /** In the reader's language. */
  public String explain(Words words) {
    if (is("FORBIDDEN") && details.has("role")) {
      return words.say("errors.lacksRole", details.get("role").asText());
    }
    if (is("IN_USE")) {
      return words.say(
          "errors.inUse",
          words.allOf(details.valueStream().map(dependant -> nameOf(dependant, words)).toList()));
    }
    Problem first = Problem.of(details.path(0));
    return first.code().equals(Problem.UNSPECIFIC) || !(is("TOO_LARGE") || is("VALIDATION_ERROR"))
        ? words.name("errors.code", code)
        : first.explain(words);
  }

  /** A category's id is the shop's own word. Any other id would mean nothing to a reader. */
  private static String nameOf(JsonNode dependant, Words words) {
    String name = dependant.path("name").asText("");
    if (!name.isBlank()) {
      return name;
    }
    return dependant.path("kind").asText().equals("category")
        ? dependant.path("id").asText()
        : words.say("admin.unnamed");
  }
}
