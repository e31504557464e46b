package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JSON merge patches, and other small questions about the API's documents. */
public final class Documents {
  private static final int MOST_LISTED = 12;

  private Documents() {}

  public static ObjectNode empty() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** The merge patch that turns one into the other. */
  public static ObjectNode difference(JsonNode before, JsonNode after) {
    ObjectNode patch = empty();
    before.fieldNames().forEachRemaining(patch::putNull);
    for (Map.Entry<String, JsonNode> member : after.properties()) {
      JsonNode old = before.path(member.getKey());
      JsonNode value = member.getValue();
      if (old.equals(value)) {
        patch.remove(member.getKey());
      } else {
        patch.set(
            member.getKey(), old.isObject() && value.isObject() ? difference(old, value) : value);
      }
    }
    return patch;
  }

  public static ObjectNode patched(JsonNode document, JsonNode patch) {
    ObjectNode result = document instanceof ObjectNode object ? object.deepCopy() : empty();
    for (Map.Entry<String, JsonNode> member : patch.properties()) {
      String name = member.getKey();
      JsonNode value = member.getValue();
      if (value.isNull()) {
        result.remove(name);
      } else {
        result.set(name, value.isObject() ? patched(result.path(name), value) : value);
      }
    }
    return result;
  }

  public static boolean isBlank(JsonNode value) {
    return value.isNull() || (!value.isValueNode() && value.isEmpty());
  }

  /** Those of a list, or the one that a single value is. */
  public static List<String> texts(JsonNode value) {
    return value.isTextual()
        ? List.of(value.asText())
        : value.valueStream().map(JsonNode::asText).toList();
  }

  static String inBrief(Stream<String> items, int count, Words words) {
    String first =
        items
            .limit(MOST_LISTED)
            .map(item -> count == 1 ? item : Bidi.isolate(item))
            .collect(Collectors.joining(words.say("admin.comma") + " "));
    return count <= MOST_LISTED
        ? first
        : first + " " + words.say("admin.andMore", count - MOST_LISTED);
  }
}
