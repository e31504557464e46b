package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One test of a condition, and what it must come to for the condition to hold.
 *
 * @param holds false under a {@code not}
 */
record Demand(JsonNode test, boolean holds) {
  private static final List<String> BOUNDS = List.of("gte", "gt", "lte", "lt");

  /**
   * Enough for the condition to hold.
   *
   * @param choice which part to go by where one of several would do
   */
  static List<Demand> of(JsonNode condition, int choice) {
    return of(condition, true, choice).toList();
  }

  private static Stream<Demand> of(JsonNode condition, boolean holds, int choice) {
    if (condition.hasNonNull("not")) {
      return of(condition.get("not"), !holds, choice);
    }
    if (condition.hasNonNull("fact")) {
      return Stream.of(new Demand(condition, holds));
    }
    JsonNode parts = partsOf(condition);
    return (needsEveryPart(condition, holds) || parts.isEmpty())
        ? parts.valueStream().flatMap(part -> of(part, holds, choice))
        : of(parts.get(choice % parts.size()), holds, choice);
  }

  /** Whether the condition can come to this, where a fact that is not given may be anything. */
  static boolean allows(JsonNode condition, boolean holds, JsonNode facts) {
    if (condition.hasNonNull("not")) {
      return allows(condition.get("not"), !holds, facts);
    }
    if (condition.hasNonNull("fact")) {
      Demand demand = new Demand(condition, holds);
      return !facts.has(demand.fact()) || demand.isMetBy(facts.get(demand.fact()));
    }
    JsonNode parts = partsOf(condition);
    Predicate<JsonNode> allowed = part -> allows(part, holds, facts);
    return (needsEveryPart(condition, holds) || parts.isEmpty())
        ? parts.valueStream().allMatch(allowed)
        : parts.valueStream().anyMatch(allowed);
  }

  /** A test that passes any of these texts, or the one. It is no condition where there are none. */
  static JsonNode isIn(String fact, JsonNode texts) {
    ObjectNode test = Documents.empty();
    Documents.texts(texts)
        .forEach(text -> test.put("fact", fact).withArrayProperty("in").add(text));
    return test;
  }

  static JsonNode joined(String join, JsonNode... conditions) {
    ObjectNode joined = Documents.empty();
    Arrays.stream(conditions)
        .filter(part -> !part.isEmpty())
        .forEach(part -> joined.withArrayProperty(join).add(part));
    return joined;
  }

  static JsonNode not(JsonNode condition) {
    return condition.isEmpty() ? condition : Documents.empty().set("not", condition);
  }

  String fact() {
    return test.get("fact").asText();
  }

  /**
   * @param value a null node for a missing fact
   */
  boolean isMetBy(JsonNode value) {
    if (test.hasNonNull("in")) {
      Stream<JsonNode> each = value.isArray() ? value.valueStream() : Stream.of(value);
      return holds
          == each.anyMatch(
              one -> test.get("in").valueStream().anyMatch(listed -> same(one, listed)));
    }
    if (!value.isNumber()) {
      return !holds;
    }
    int side = value.decimalValue().compareTo(bound());
    return holds
        == switch (comparison()) {
          case "gte" -> side >= 0;
          case "gt" -> side > 0;
          case "lte" -> side <= 0;
          default -> side < 0;
        };
  }

  /**
   * Its own values, and the numbers round them, in rising order: among them is one that meets it.
   */
  Stream<JsonNode> candidates() {
    JsonNode listed = test.path("in");
    if (!listed.isEmpty() && !listed.get(0).isNumber()) {
      return listed.valueStream();
    }
    BigDecimal whole = bound().setScale(0, RoundingMode.FLOOR);
    return Stream.of(
            BigDecimal.ZERO,
            whole.subtract(BigDecimal.ONE),
            whole,
            bound(),
            whole.add(BigDecimal.ONE))
        .map(DecimalNode::valueOf);
  }

  /** The least amount or count that it asks for, which is 0 where it only sets a ceiling. */
  BigDecimal least() {
    return candidates()
        .filter(this::isMetBy)
        .map(JsonNode::decimalValue)
        .findFirst()
        .orElse(BigDecimal.ZERO);
  }

  boolean isACeiling() {
    return !isMetBy(LongNode.valueOf(Long.MAX_VALUE));
  }

  private String comparison() {
    return BOUNDS.stream().filter(test::hasNonNull).findFirst().orElse("in");
  }

  private BigDecimal bound() {
    return (test.hasNonNull("in") ? test.get("in").path(0) : test.path(comparison()))
        .decimalValue();
  }

  private static boolean same(JsonNode one, JsonNode other) {
    return (one.isNumber() && other.isNumber())
        ? one.decimalValue().compareTo(other.decimalValue()) == 0
        : one.equals(other);
  }

  private static JsonNode partsOf(JsonNode condition) {
    return condition.path(condition.hasNonNull("all") ? "all" : "any");
  }

  private static boolean needsEveryPart(JsonNode condition, boolean holds) {
    return condition.hasNonNull("all") == holds;
  }
}
