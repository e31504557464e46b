package dev.mizan.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.upgrade.Notes.Exchange;
import dev.mizan.testkit.http.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** Makes requests of a release, and takes the {@link Notes}. */
record Recorder(Sandbox sandbox, Notes notes) {
  Recorder(Sandbox sandbox) {
    this(sandbox, new Notes(new LinkedHashMap<>(), new ArrayList<>()));
  }

  void remember(String name, String id) {
    notes.ids().put(name, id);
  }

  String id(String name) {
    return notes.id(name);
  }

  /** Remembers its path. */
  JsonNode create(String name, String collection, String body, @Nullable Object... values) {
    JsonNode made = sandbox.merchant().post(collection, body, values).data();
    remember(name, collection + "/" + made.get("id").asText());
    return made;
  }

  /** Remembers its id. */
  void order(String name, String customer, String route, String body, @Nullable Object... values) {
    remember(name, keyed(customer, "/checkout/" + route, body, values).get("id").asText());
  }

  JsonNode keyed(String caller, String path, String body, @Nullable Object... values) {
    String key = "key-" + notes.exchanges().size();
    return note(new Exchange(caller, path, key, Json.of(body, values), Json.of("null")));
  }

  void read(String caller, String... paths) {
    for (String path : paths) {
      // It covers the last twelve months, and so is the one figure that time changes.
      if (note(new Exchange(caller, path, null, null, Json.of("null")))
          instanceof ObjectNode answer) {
        answer.remove("tierSpend");
      }
    }
  }

  private JsonNode note(Exchange asked) {
    JsonNode answer = asked.repeatOn(sandbox);
    notes
        .exchanges()
        .add(new Exchange(asked.caller(), asked.path(), asked.key(), asked.body(), answer));
    return answer;
  }
}
