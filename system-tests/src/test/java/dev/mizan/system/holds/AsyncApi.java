package dev.mizan.system.holds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.ProjectFiles;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Holds real events to docs/asyncapi.yaml: the same fields, of the types that it gives. */
public final class AsyncApi {
  private final JsonNode file;

  public AsyncApi() {
    file = ProjectFiles.tree("docs/asyncapi.yaml");
  }

  public void assertDescribes(JsonNode event) {
    List<JsonNode> payloads =
        file.at("/components/messages")
            .valueStream()
            .map(message -> message.at("/payload/allOf"))
            .filter(
                parts ->
                    parts
                        .at("/1/properties/type/enum")
                        .valueStream()
                        .anyMatch(event.get("type")::equals))
            .toList();
    assertThat(payloads).as("messages of the type %s", event.get("type")).hasSize(1);
    assertFits(event, payloads.get(0).get(0), "event");
    assertFits(event.get("data"), payloads.get(0).at("/1/properties/data"), "data");
  }

  private void assertFits(JsonNode value, JsonNode given, String name) {
    JsonNode schema = given.has("$ref") ? file.at(given.get("$ref").asText().substring(1)) : given;
    if (schema.has("enum")) {
      assertThat(schema.get("enum")).as(name).contains(value);
      return;
    }
    String type =
        value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(schema.path("type").toString()).as(name).contains(type);
    if (schema.has("properties")) {
      assertThat(names(value)).as(name).isEqualTo(names(schema.get("properties")));
      value.forEachEntry(
          (field, each) -> assertFits(each, schema.get("properties").get(field), field));
    } else if (schema.has("items")) {
      value.forEach(each -> assertFits(each, schema.get("items"), name));
    }
  }

  private static List<String> names(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).sorted().toList();
  }
}
