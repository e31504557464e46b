package dev.mizan.web.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests into records. Where a mapper stops at the first fault, this goes on, so that one
 * answer names every bad field.
 *
 * <p>A component is required unless it is {@link Nullable} or has a {@link Default}. It may carry
 * {@code Min}, {@code Max}, {@code Size}, {@code JsonAlias}, {@link ShopId} and {@link EndOfDay}.
 */
@Singleton
public final class Binder {
  private final Binding json;
  private final Binding text;
  private final Binding stored;

  public Binder(Shop shop) {
    json = new Binding(shop, new Scalars(shop.zone(), false), true);
    text = new Binding(shop, new Scalars(shop.zone(), true), true);
    stored = new Binding(shop, new Scalars(shop.zone(), false), false);
  }

  /**
   * @throws InvalidInput naming every bad field
   */
  public <T extends Body> T bind(JsonNode node, Class<T> type) {
    return whole(json, node, type, false);
  }

  /** Binds a part of a larger request, whose caller throws once all the parts are read. */
  public <T extends Body> T bind(JsonNode node, Class<T> type, Problems problems) {
    return part(json, node, type, problems, false);
  }

  /**
   * Binds this record's part of a query, whose names the gate has checked. An empty value is
   * absent.
   */
  public <T extends Body> T query(Map<String, List<String>> parameters, Class<T> type) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    parameters.forEach((name, values) -> node.put(name, values.isEmpty() ? "" : values.get(0)));
    return whole(text, node, type, true);
  }

  /** Reads what was stored, giving fields that are newer than the text their defaults. */
  public <T extends Body> T restore(String storedJson, Class<T> type) {
    return restore(Json.read(storedJson, JsonNode.class), type);
  }

  public <T extends Body> T restore(JsonNode storedJson, Class<T> type) {
    try {
      return whole(stored, storedJson, type, false);
    } catch (InvalidInput unreadable) {
      throw new IllegalStateException(
          "a stored " + type.getSimpleName() + " is unreadable: " + unreadable.getMessage(),
          unreadable);
    }
  }

  private static <T> T whole(Binding binding, JsonNode node, Class<T> type, boolean storefront) {
    Problems problems = new Problems();
    T value = part(binding, node, type, problems, storefront);
    problems.throwIfAny();
    return value;
  }

  private static <T> T part(
      Binding binding, JsonNode node, Class<T> type, Problems problems, boolean storefront) {
    if (!node.isObject()) {
      problems.reject("must be a JSON object");
      return type.cast(binding.record(node, type, new Problems(), storefront));
    }
    return type.cast(binding.record(node, type, problems, storefront));
  }
}
