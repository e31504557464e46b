package dev.mizan.console.admin.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Language;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import dev.mizan.engine.language.CartFacts;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.language.LineFacts;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConditionBuilderTest {
  private static final Layout WHEN = Layout.of(Field.field("when", ConditionBuilder.ON_CART));
  private static final List<Object> VALUES = List.of("a", "b, c", "5", 5, 7, true, false);
  private static final List<String> FACTS =
      List.of(
          "order.attributes.x.y",
          "customer.tier",
          "cart.units",
          "customer.isGuest",
          "order.shippingMode");

  @Test
  void anyConditionMeansTheSameAfterGoingThroughTheForm() {
    Random random = new Random(18);
    for (int i = 0; i < 500; i++) {
      JsonNode stored = condition(random, 3);
      Sheet sheet =
          new Sheet(WHEN, new Form(wording("en").words(), Map.of()), wording("en"))
              .fill(Documents.empty().set("when", stored));
      JsonNode read = sheet.read().get("when");

      assertThat(sheet.form().isValid()).as("%s", stored).isTrue();
      for (int cart = 0; cart < 30; cart++) {
        Map<String, JsonNode> facts = new HashMap<>();
        FACTS.forEach(fact -> facts.put(fact, ApiJson.MAPPER.valueToTree(any(VALUES, random))));
        assertThat(holds(read, facts))
            .as("%s became %s", stored, read)
            .isEqualTo(holds(stored, facts));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyFactOfTheEngineHasItsWords(Language language) {
    Words words = wording(language.code()).words();

    assertThat(Stream.concat(CartFacts.ALL.stream(), LineFacts.ALL.stream()))
        .allMatch(
            fact ->
                words.knows("fields.fact." + fact.name())
                    && (fact.type() != Fact.Type.FLAG
                        || words.knows("fields.fact." + fact.name() + ".no")));
  }

  private static JsonNode condition(Random random, int depth) {
    ObjectNode node = Documents.empty();
    int shape = depth == 0 ? 3 : random.nextInt(5);
    if (shape == 0) {
      return node.set("not", condition(random, depth - 1));
    } else if (shape < 3) {
      ArrayNode parts = node.putArray(shape == 1 ? "all" : "any");
      IntStream.rangeClosed(0, random.nextInt(3))
          .forEach(part -> parts.add(condition(random, depth - 1)));
      return node;
    }
    node.put("fact", any(FACTS, random));
    return random.nextInt(3) == 0
        ? node.put(any(ConditionRows.BOUNDS, random), 5 + random.nextInt(3))
        : node.set(
            "in",
            ApiJson.MAPPER.valueToTree(
                IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(each -> any(VALUES, random))
                    .toList()));
  }

  private static boolean holds(JsonNode condition, Map<String, JsonNode> facts) {
    if (condition.has("not")) {
      return !holds(condition.get("not"), facts);
    } else if (!condition.has("fact")) {
      return condition.has("all")
          ? condition.get("all").valueStream().allMatch(part -> holds(part, facts))
          : condition.get("any").valueStream().anyMatch(part -> holds(part, facts));
    }
    JsonNode seen = facts.get(condition.get("fact").asText());
    if (condition.has("in")) {
      return condition
          .get("in")
          .valueStream()
          .anyMatch(value -> value.toString().equals(seen.toString()));
    }
    return seen.isNumber()
        && seen.asInt() >= condition.path("gte").asInt(0)
        && seen.asInt() > condition.path("gt").asInt(0)
        && seen.asInt() <= condition.path("lte").asInt(99)
        && seen.asInt() < condition.path("lt").asInt(99);
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Wording wording(String language) {
    return new Wording(
        new Words(Preference.of(language, null), ZoneId.of("Asia/Jerusalem")),
        "ILS",
        (source, id) -> id);
  }
}
