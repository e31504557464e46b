package dev.mizan.console.admin.goal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was typed into a goal's form, and the parts of promotions that follow from it.
 *
 * @param key the form's own, which is random
 */
public record Answers(ObjectNode all, @Nullable String key) {
  JsonNode get(String name) {
    return all.path(name);
  }

  boolean has(String name) {
    return !Documents.isBlank(get(name));
  }

  /**
   * A promotion with the name, the dates and the conditions that every goal asks for, and these
   * answers too.
   */
  ObjectNode promotion(String... names) {
    ObjectNode promotion =
        only(names).setAll(only("name", "nameAr", "nameHe", "startAt", "endAt", "when", "budget"));
    if (get("once").asBoolean()) {
      limit(promotion, "orders", 1, true);
    }
    return promotion;
  }

  static ObjectNode limit(ObjectNode promotion, String counts, long max, boolean perCustomer) {
    return promotion
        .withArrayProperty("limits")
        .addObject()
        .put("counts", counts)
        .put("max", max)
        .put("perCustomer", perCustomer);
  }

  ObjectNode only(String... names) {
    ObjectNode some = Documents.empty();
    Arrays.stream(names).filter(this::has).forEach(name -> some.set(name, get(name).deepCopy()));
    return some;
  }

  /** An offer of the percentage or the amount that was chosen. */
  ObjectNode discountOffer(String... names) {
    return promotion(names)
        .put("type", isPercent() ? "PERCENT_OFF" : "FIXED_OFF")
        .setAll(only("value"));
  }

  boolean isPercent() {
    return get("type").asText().equals("percent");
  }

  /**
   * The products and categories that were chosen, as a condition on a line. Null stands for all.
   */
  @Nullable JsonNode goods() {
    return joined(
        "any",
        Stream.of(
                Map.entry("productIds", "line.productId"),
                Map.entry("categoryIds", "line.categories"))
            .filter(list -> has(list.getKey()))
            .map(list -> test(list.getValue(), "in", get(list.getKey()))));
  }

  /** The goal's own condition, together with any that was added to it. */
  ObjectNode when(ObjectNode promotion, JsonNode own) {
    return promotion.set(
        "when", joined("all", has("when") ? Stream.of(own, get("when")) : Stream.of(own)));
  }

  ObjectNode stock() {
    return Documents.empty()
        .put("productId", get("giftProductId").asText())
        .set("delta", get("stock"));
  }

  static JsonNode test(String fact, String comparison, Object value) {
    return Documents.empty().put("fact", fact).set(comparison, ApiJson.MAPPER.valueToTree(value));
  }

  String unusedCode() {
    return unusedCode(key);
  }

  /** For a coupon whose own code nobody is to enter. Every try of one form gets the same. */
  public static String unusedCode(@Nullable String key) {
    UUID random =
        key == null
            ? UUID.randomUUID()
            : UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
    return "ISSUED-"
        + HexFormat.of().withUpperCase().toHexDigits(random.getLeastSignificantBits(), 10);
  }

  private static @Nullable JsonNode joined(String join, Stream<JsonNode> conditions) {
    List<JsonNode> parts = conditions.toList();
    if (parts.size() < 2) {
      return parts.isEmpty() ? null : parts.get(0);
    }
    ObjectNode joined = Documents.empty();
    joined.putArray(join).addAll(parts);
    return joined;
  }
}
