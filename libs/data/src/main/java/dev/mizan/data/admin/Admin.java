package dev.mizan.data.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.web.access.Callers;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.binding.Shape;
import dev.mizan.web.json.Json;
import dev.mizan.web.json.MergePatch;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import java.util.Set;

/** What every admin route needs, as one thing to inject. */
@Singleton
public final class Admin {
  private static final Set<String> READ_ONLY = Set.of("id", "createdAt", "updatedAt", "version");

  private final Registry registry;
  private final Binder binder;
  private final Callers callers;
  private final Idempotency idempotency;

  public Admin(Registry registry, Binder binder, Callers callers, Idempotency idempotency) {
    this.idempotency = idempotency;
    this.registry = registry;
    this.binder = binder;
    this.callers = callers;
  }

  public Idempotency idempotency() {
    return idempotency;
  }

  public Registry registry() {
    return registry;
  }

  /** The caller's {@code sub}, or a 403. */
  public String authorise(String role) {
    return callers.current().require(role).sub();
  }

  /** The caller's {@code sub}, on a route whose annotation has checked the role. */
  public String caller() {
    return callers.current().sub();
  }

  String authoriseFor(Object resource) {
    return authorise(resource.getClass().getAnnotation(AdminRole.class).value());
  }

  public <Q extends Body> Q query(UriInfo uri, Class<Q> type) {
    return binder.query(uri.getQueryParameters(), type);
  }

  /** Binds a body that may hold what a GET showed beside the definition. */
  public <T extends Body> T bind(JsonNode body, Class<T> type, Class<? extends Record> extras) {
    Problems problems = new Problems();
    T bound = bind(body, type, extras, problems);
    problems.throwIfAny();
    return bound;
  }

  /** The same for a part of a larger request, whose caller throws once all the parts are read. */
  public <T extends Body> T bind(
      JsonNode body, Class<T> type, Class<? extends Record> extras, Problems problems) {
    ObjectNode writable = JsonNodeFactory.instance.objectNode();
    Set<String> shown = Shape.of(extras).names();
    Set<String> own = Shape.of(type).names();
    for (Map.Entry<String, JsonNode> field : body.properties()) {
      String name = field.getKey();
      if (own.contains(name) || !(READ_ONLY.contains(name) || shown.contains(name))) {
        writable.set(name, field.getValue());
      }
    }
    return binder.bind(body.isObject() ? writable : body, type, problems);
  }

  /** The merged result is validated whole. */
  public <T extends Body> T patch(
      T present, JsonNode patch, Class<T> type, Class<? extends Record> extras) {
    ObjectNode before = Json.tree(present);
    for (Shape.Field field : Shape.of(type).fields()) {
      // What was only the default must not overrule the list that the patch brings.
      if (!field.impliedIn(patch).isEmpty() && before.path(field.name()).equals(field.fallback())) {
        before.remove(field.name());
      }
    }
    return bind(MergePatch.apply(before, patch), type, extras);
  }
}
