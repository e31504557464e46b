package dev.mizan.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Contracts;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is accepted reads back, for every definition that the OpenAPI files describe. */
class ReadBackIT extends SystemTest {
  private static final int TRIES_OF_A_ROUTE = 150;
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "0.01",
          "0.0001",
          "100",
          "1e2",
          "1e-40",
          "2147483647",
          "90071992547409.91",
          "9007199254740991",
          "100e2147483647",
          "0e2147483647",
          "1e-2147483647");
  private static final List<String> INSTANTS =
      List.of(
          "0000-01-01",
          "9999-12-31",
          "0000-01-01T00:00:00+18:00",
          "9999-12-31T23:59:59.999999999-18:00",
          "2026-03-27T02:30:00");
  private static final List<String> SPANS =
      List.of("P999Y", "P52000W", "PT9999999999S", "P1Y1M1W1DT1H1M1.001S", "PT1,5S", "P0D");
  private static final List<String> TEXTS =
      List.of("JPY", "KWD", "24:00", "00:00", "ǰ", "ﬃ", "\u200f a ", "😀", "\"\\", "$.a", "/", " ");

  private final Random random = new Random(2026);

  /** The routes that create one, and those that edit the settings. */
  static Stream<Contracts.Route> writes() {
    return new Contracts()
        .routes().stream()
            .filter(route -> route.operation().at("/responses").toString().contains("Resource\""))
            .filter(
                route ->
                    route.operation().has("requestBody")
                        && (!route.path().contains("{")
                            || route.toString().equals("PUT /api/v1/admin/products/{id}")));
  }

  @ParameterizedTest
  @MethodSource("writes")
  void whatIsAcceptedReadsBackAndCanBeSentAgain(Contracts.Route route) {
    JsonNode described = route.operation().at("/requestBody/content/application~1json");
    String path = route.path().substring(Sandbox.API.length()).replace("{id}", unique("p"));
    boolean settings = route.method().equals("PATCH");
    JsonNode before = settings ? merchant.get(path).data() : null;
    int accepted = 0;
    for (int i = 0; i < TRIES_OF_A_ROUTE; i++) {
      ObjectNode body = described.get("example").deepCopy();
      if (body.has("code")) {
        body.put("code", unique("CODE"));
      }
      mutate(body, described.get("schema"), route.file());
      Response answer = merchant.raw(route.method(), path, "application/json", body.toString());
      assertThat(answer.status()).as("%s gave %s", body, answer).isIn(200, 201, 400);
      if (answer.status() != 400) {
        accepted++;
        String own = route.method().equals("POST") ? path + "/" + answer.id() : path;
        try {
          ObjectNode read = (ObjectNode) merchant.get(own).data();
          // A webhook's secret is shown once.
          assertThat(read).isEqualTo(((ObjectNode) answer.data()).without("secret"));
          ObjectNode again =
              (ObjectNode) merchant.call(settings ? "PATCH" : "PUT", own, read).data();
          assertThat(again.<JsonNode>without(List.of("version", "updatedAt")))
              .isEqualTo(read.without(List.of("version", "updatedAt")));
        } finally {
          (settings ? merchant.patch(own, before) : merchant.delete(own)).data();
        }
      }
    }
    SANDBOX.settleDefinitions();
    assertThat(accepted).isGreaterThan(TRIES_OF_A_ROUTE / 10);
    assertThat(anonymous.at(SANDBOX.part(route.service()).url()).get("/q/metrics").text())
        .contains("mizan_definitions_unreadable 0.0");
  }

  @Test
  void everyKindIsTried() {
    assertThat(writes()).hasSize(15);
  }

  @Test
  void anExponentThatOverflowsIsRefusedByName() {
    assertThat(
            anonymous
                .raw(
                    "POST",
                    "/pricing/cart",
                    "application/json",
                    "{\"items\": [{\"variantId\": \"a\", \"quantity\": 100e2147483647}]}")
                .invalidFields())
        .containsExactly("items[0].quantity");
  }

  private void mutate(ObjectNode body, JsonNode schema, JsonNode file) {
    List<Map.Entry<String, JsonNode>> fields =
        List.copyOf(resolved(schema, file).path("properties").properties());
    for (int changes = fields.isEmpty() ? 0 : 1 + random.nextInt(2); changes > 0; changes--) {
      Map.Entry<String, JsonNode> field = any(fields);
      body.set(
          field.getKey(),
          edgeOf(field.getKey(), field.getValue(), body.path(field.getKey()), file));
    }
  }

  private JsonNode edgeOf(String name, JsonNode described, JsonNode present, JsonNode file) {
    JsonNode schema = resolved(described, file);
    JsonNodeFactory nodes = Json.MAPPER.getNodeFactory();
    if (schema.has("enum")) {
      return any(schema.get("enum").valueStream().toList());
    }
    return switch (schema.path("type").path(0).asText(schema.path("type").asText())) {
      case "number", "integer" -> nodes.numberNode(new BigDecimal(any(NUMBERS)));
      case "boolean" -> nodes.booleanNode(random.nextBoolean());
      case "array" ->
          nodes.arrayNode().add(edgeOf(name, schema.get("items"), present.path(0), file));
      case "object" -> {
        ObjectNode inner = present instanceof ObjectNode object ? object : nodes.objectNode();
        mutate(inner, schema, file);
        yield inner;
      }
      default ->
          nodes.textNode(
              any(
                  name.endsWith("At")
                      ? INSTANTS
                      : schema.path("format").asText().equals("duration") ? SPANS : TEXTS));
    };
  }

  private static JsonNode resolved(JsonNode schema, JsonNode file) {
    JsonNode first = schema.has("anyOf") ? schema.get("anyOf").get(0) : schema;
    return first.has("$ref") ? file.at(first.get("$ref").asText().substring(1)) : first;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
