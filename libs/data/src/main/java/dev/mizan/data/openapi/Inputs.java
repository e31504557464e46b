package dev.mizan.data.openapi;

import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.binding.Shape;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Describes what a route takes: its parameters and its body. */
record Inputs(RequestSchemas requests) {
  private static final Map<String, String> HEADERS =
      Map.of(
          "If-Match",
          "The version that was read, from its ETag. A stale one gets a 409.",
          KeyedRequest.HEADER,
          "The same key and body get the first answer again, and do nothing.");

  void add(Route route, Operation operation, Refusals refusals) {
    for (var parameter : route.method().getParameters()) {
      RestHeader header = parameter.getAnnotation(RestHeader.class);
      if (parameter.isAnnotationPresent(RestPath.class)) {
        add(operation, Parameter.In.PATH, parameter.getName(), Schemas.of(SchemaType.STRING), true);
      } else if (header != null) {
        add(
            operation,
            Parameter.In.HEADER,
            header.value(),
            Schemas.of(SchemaType.STRING).description(HEADERS.get(header.value())),
            false);
        if (header.value().equals(KeyedRequest.HEADER)) {
          refusals.add("409 IDEMPOTENCY_IN_FLIGHT");
          refusals.add("422 IDEMPOTENCY_MISMATCH");
        }
      } else if (parameter.getType() == MultipartFormDataInput.class) {
        Schema parts =
            Schemas.of(SchemaType.OBJECT)
                .description(
                    "The CSV as the part file, and any query parameter as a part of its name")
                .addProperty("file", Schemas.of(SchemaType.STRING).format("binary"))
                .additionalPropertiesSchema(Schemas.of(SchemaType.STRING));
        addBody(operation, MediaType.MULTIPART_FORM_DATA, parts, null);
      } else if (parameter.getType() == InputStream.class) {
        addBody(operation, "text/csv", Schemas.of(SchemaType.STRING), null);
        addBody(operation, CsvFile.WORKBOOK, Schemas.of(SchemaType.STRING).format("binary"), null);
      } else if (parameter.getType() == RawBody.class && route.body() == null) {
        addBody(
            operation,
            MediaType.APPLICATION_JSON,
            Schemas.of(SchemaType.OBJECT),
            Examples.ofRequest(operation.getOperationId(), ""));
      }
    }
    addQuery(route, operation);
    addJsonBody(route, operation);
  }

  private void addQuery(Route route, Operation operation) {
    route
        .namedParameters()
        .forEach(
            (name, description) ->
                add(
                    operation,
                    Parameter.In.QUERY,
                    name,
                    Schemas.of(SchemaType.STRING).description(description),
                    false));
    QueryOf query = route.annotation(QueryOf.class);
    if (query == null) {
      return;
    }
    for (Class<?> type : query.value()) {
      Map<String, Schema> schemas = requests.fields(type, false);
      for (Shape.Field field : Shape.of(type).fields()) {
        add(
            operation,
            Parameter.In.QUERY,
            field.name(),
            Objects.requireNonNull(schemas.get(field.name())),
            field.required());
      }
    }
  }

  private void addJsonBody(Route route, Operation operation) {
    Class<?> body = route.body();
    if (body == null) {
      return;
    }
    boolean patch = route.httpMethod().equals("PATCH");
    Object example =
        Examples.ofRequest(
            operation.getOperationId(), body.getSimpleName() + (patch ? "Patch" : ""));
    addBody(
        operation,
        MediaType.APPLICATION_JSON,
        patch ? requests.patch(body) : requests.whole(body),
        example);
    if (patch) {
      addBody(operation, "application/merge-patch+json", requests.patch(body), example);
    }
  }

  private static void add(
      Operation operation, Parameter.In place, String name, Schema schema, boolean required) {
    List<Parameter> known = Objects.requireNonNullElse(operation.getParameters(), List.of());
    if (known.stream().noneMatch(other -> other.getIn() == place && other.getName().equals(name))) {
      String description = schema.getDescription();
      operation.addParameter(
          OASFactory.createParameter()
              .in(place)
              .name(name)
              .description(description)
              .required(required)
              .schema(schema.description(null)));
    }
  }

  private static void addBody(
      Operation operation, String mediaType, Schema schema, @Nullable Object example) {
    if (operation.getRequestBody() == null) {
      operation.setRequestBody(
          OASFactory.createRequestBody().required(true).content(OASFactory.createContent()));
    }
    operation
        .getRequestBody()
        .getContent()
        .addMediaType(mediaType, OASFactory.createMediaType().schema(schema).example(example));
  }
}
