package dev.mizan.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a release's API said of a fixture's data.
 *
 * @param ids of what the open work is about, and the codes and secrets that were shown once
 */
public record Notes(Map<String, String> ids, List<Exchange> exchanges) {

  /**
   * A request with its answer. One with a key is a write that must be replayed, and the others are
   * reads.
   */
  public record Exchange(
      String caller, String path, @Nullable String key, @Nullable JsonNode body, JsonNode answer) {
    public JsonNode repeatOn(Sandbox sandbox) {
      Api api =
          switch (caller) {
            case "merchant" -> sandbox.merchant();
            case "server" -> sandbox.server();
            default -> sandbox.customer(caller);
          };
      return key == null || body == null
          ? api.get(path).data()
          : api.withHeader("Idempotency-Key", key).post(path, body).data();
    }
  }

  public String id(String name) {
    return Objects.requireNonNull(ids.get(name), name);
  }
}
