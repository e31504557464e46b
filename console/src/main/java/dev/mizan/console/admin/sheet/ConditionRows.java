package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a condition into the rows of its builder, and back. A row is a test, with {@code fact},
 * {@code op} and the like, or a {@code group} that holds a condition of its own.
 */
record ConditionRows(String join, List<JsonNode> rows) {
  static final List<String> JOINS = List.of("all", "any", "none", "notAll");
  static final List<String> BOUNDS = List.of("gte", "gt", "lte", "lt");
  static final String GROUP = "group";

  static ConditionRows of(JsonNode condition) {
    boolean negated = condition.has("not");
    JsonNode inner = spread(negated ? condition.get("not") : condition);
    if (inner.has("all") || inner.has("any")) {
      String join = inner.has("all") ? "all" : "any";
      return new ConditionRows(
          negated ? JOINS.get(3 - JOINS.indexOf(join)) : join,
          inner.get(join).valueStream().map(ConditionRows::row).toList());
    } else if (negated && !isOfTexts(inner)) {
      return new ConditionRows("none", List.of(row(inner)));
    }
    return new ConditionRows(
        "all", Documents.isBlank(condition) ? List.of() : List.of(row(condition)));
  }

  /** Null without any test. */
  @Nullable JsonNode condition() {
    List<JsonNode> parts =
        rows.stream()
            .map(row -> row.has(GROUP) ? row.get(GROUP) : test(row))
            .filter(part -> !Documents.isBlank(part))
            .toList();
    if (parts.isEmpty()) {
      return null;
    }
    JsonNode joined =
        parts.size() == 1
            ? parts.get(0)
            : joined(join.equals("all") || join.equals("notAll") ? "all" : "any", parts);
    return join.equals("none") || join.equals("notAll") ? not(joined) : joined;
  }

  private static JsonNode row(JsonNode condition) {
    boolean negated = isOfTexts(condition.path("not"));
    JsonNode test = spread(negated ? condition.get("not") : condition);
    ObjectNode row = Documents.empty();
    if (!test.has("fact")) {
      return row.set(GROUP, test);
    }
    String[] name = test.get("fact").asText().split("(?<=\\.attributes\\.)", 2);
    row.put("fact", name[0])
        .put("attribute", name.length == 2 ? name[1] : null)
        .set("of", test.get("of"));
    JsonNode first = test.path("in").path(0);
    if (first.isTextual()) {
      row.put("op", negated ? "isNot" : "is").set("values", test.get("in"));
    } else if (first.isBoolean()) {
      row.put("op", first.asBoolean() ? "yes" : "no");
    } else {
      String op = BOUNDS.stream().filter(test::has).findFirst().orElse("equals");
      row.put("op", op).set("number", test.has(op) ? test.get(op) : first);
    }
    return row;
  }

  private static JsonNode test(JsonNode row) {
    ObjectNode test =
        Documents.empty().put("fact", row.path("fact").asText() + row.path("attribute").asText(""));
    if (!Documents.isBlank(row.path("of"))) {
      test.set("of", row.get("of"));
    }
    String op = row.path("op").asText();
    switch (op) {
      case "is", "isNot" -> test.set("in", row.get("values"));
      case "yes", "no" -> test.putArray("in").add(op.equals("yes"));
      case "equals" -> test.putArray("in").add(row.get("number"));
      default -> test.set(op, row.get("number"));
    }
    return op.equals("isNot") ? not(test) : test;
  }

  /** A row takes several texts, but only one number or truth. More become alternatives. */
  private static JsonNode spread(JsonNode test) {
    if (test.path("in").size() < 2 || isOfTexts(test)) {
      return test;
    }
    return joined(
        "any",
        test.get("in")
            .valueStream()
            .<JsonNode>map(
                value -> {
                  ObjectNode one = test.deepCopy();
                  one.putArray("in").add(value);
                  return one;
                })
            .toList());
  }

  private static boolean isOfTexts(JsonNode test) {
    return test.has("in") && test.get("in").valueStream().allMatch(JsonNode::isTextual);
  }

  private static JsonNode joined(String join, List<JsonNode> parts) {
    ObjectNode joined = Documents.empty();
    joined.putArray(join).addAll(parts);
    return joined;
  }

  private static JsonNode not(JsonNode condition) {
    return Documents.empty().set("not", condition);
  }
}
