package dev.mizan.testkit.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.mizan.testkit.ProjectFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The committed OpenAPI files, as a judge of what the services answer. */
public final class Contracts {
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  /** Refusals of the request's form, which any route may give. */
  private static final Set<Integer> OF_ANY_ROUTE = Set.of(405, 406, 415);

  private final List<Route> routes = new ArrayList<>();
  private final Map<String, JsonSchema> compiled = new ConcurrentHashMap<>();

  /** One method of one path, with the file that it is in. */
  public record Route(
      String service, String method, String path, Pattern urls, JsonNode operation, JsonNode file) {
    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  public Contracts() {
    for (String service : ProjectFiles.services()) {
      JsonNode file = ProjectFiles.tree(fileOf(service));
      for (Map.Entry<String, JsonNode> schema : file.at("/components/schemas").properties()) {
        if (!schema.getKey().matches(".*(Input|Patch)")) {
          closeObjects(schema.getValue());
        }
      }
      closeObjects(file.get("paths"));
      for (Map.Entry<String, JsonNode> path : file.get("paths").properties()) {
        Pattern urls = Pattern.compile(path.getKey().replaceAll("\\{\\w+}", "[^/]+"));
        path.getValue()
            .forEachEntry(
                (method, operation) ->
                    routes.add(
                        new Route(
                            service,
                            method.toUpperCase(Locale.ROOT),
                            path.getKey(),
                            urls,
                            operation,
                            file)));
      }
    }
    // A fixed segment sorts before a brace, and so wins over a parameter.
    routes.sort(Comparator.comparing(Route::path));
  }

  public static String fileOf(String service) {
    return "docs/openapi/" + service + ".yaml";
  }

  public List<Route> routes() {
    return routes;
  }

  /** Fails on an answer that its route's description does not allow, or of an undescribed route. */
  public void check(Response response) {
    String path = response.uri().getRawPath();
    if (!path.startsWith(Callers.API + "/")
        || Set.of("HEAD", "OPTIONS").contains(response.method())
        || OF_ANY_ROUTE.contains(response.status())) {
      return;
    }
    Optional<Route> route =
        routes.stream()
            .filter(
                each ->
                    each.method().equals(response.method()) && each.urls().matcher(path).matches())
            .findFirst();
    List<String> faults =
        route
            .map(found -> faults(found, response))
            .orElse(response.status() < 400 ? List.of("no such route is described") : List.of());
    if (!faults.isEmpty()) {
      throw new AssertionError("Against the OpenAPI file, " + faults + ": " + response);
    }
  }

  private List<String> faults(Route route, Response response) {
    JsonNode described = route.operation().at("/responses/" + response.status());
    String mediaType = response.header("Content-Type").split(";")[0];
    JsonNode schema = described.path("content").path(mediaType).path("schema");
    if (schema.isMissingNode()) {
      return List.of(route + " has no " + response.status() + " in " + mediaType);
    }
    if (!mediaType.equals("application/json")) {
      return List.of();
    }
    if (response.status() >= 400
        && described
            .get("x-error-codes")
            .valueStream()
            .noneMatch(code -> code.asText().equals(response.errorCode()))) {
      return List.of(route + " has no code " + response.errorCode());
    }
    return faults(route, "" + response.status(), schema, response.json());
  }

  public List<String> faults(Route route, String place, JsonNode schema, JsonNode value) {
    return compiled
        .computeIfAbsent(
            route + " " + place,
            key ->
                FACTORY.getSchema(
                    schema
                        .<ObjectNode>deepCopy()
                        .set("components", route.file().get("components"))))
        .validate(value)
        .stream()
        .map(Object::toString)
        .limit(5)
        .toList();
  }

  /** The files let answers gain fields. Here, a field that they do not describe is a fault. */
  private static void closeObjects(JsonNode node) {
    if (node instanceof ObjectNode object
        && object.path("properties").isObject()
        && object.has("type")) {
      object.put("additionalProperties", false);
    }
    node.forEach(Contracts::closeObjects);
  }
}
