package dev.mizan.data.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.time.Span;
import dev.mizan.web.json.Json;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** The schemas of single values, which are the same in requests and answers. */
final class Schemas {
  private Schemas() {}

  static Schema of(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }

  /** Null for a record. */
  static @Nullable Schema scalar(Class<?> type) {
    if (type == String.class
        || type == CouponCode.class
        || type == ZoneId.class
        || type == URI.class) {
      return of(SchemaType.STRING);
    } else if (type == int.class
        || type == Integer.class
        || type == long.class
        || type == Long.class) {
      return of(SchemaType.INTEGER);
    } else if (type == boolean.class || type == Boolean.class) {
      return of(SchemaType.BOOLEAN);
    } else if (type == BigDecimal.class) {
      return of(SchemaType.NUMBER);
    } else if (type == Instant.class) {
      return of(SchemaType.STRING).format("date-time");
    } else if (type == LocalDate.class) {
      return of(SchemaType.STRING).format("date");
    } else if (type == Span.class || type == Duration.class) {
      return of(SchemaType.STRING).format("duration");
    } else if (type == LocalTime.class) {
      return of(SchemaType.STRING).pattern("^\\d\\d:\\d\\d$");
    } else if (type == Currency.class) {
      return of(SchemaType.STRING).pattern("^[A-Z]{3}$");
    } else if (type == Value.class) {
      return OASFactory.createSchema()
          .addAnyOf(of(SchemaType.STRING))
          .addAnyOf(of(SchemaType.NUMBER))
          .addAnyOf(of(SchemaType.BOOLEAN))
          .addAnyOf(of(SchemaType.ARRAY).items(of(SchemaType.STRING)));
    } else if (type.isEnum()) {
      List<Object> values =
          Arrays.stream(type.getEnumConstants())
              .map(constant -> Json.MAPPER.convertValue(constant, Object.class))
              .toList();
      Schema choice = OASFactory.createSchema();
      values.stream()
          .map(value -> value instanceof Boolean ? SchemaType.BOOLEAN : SchemaType.STRING)
          .distinct()
          .forEach(choice::addType);
      return choice.enumeration(values);
    }
    return type == Object.class || JsonNode.class.isAssignableFrom(type)
        ? OASFactory.createSchema()
        : null;
  }

  static Schema orNull(Schema schema) {
    if (schema.getType() != null && schema.getEnumeration() == null) {
      return schema.addType(SchemaType.NULL);
    }
    return OASFactory.createSchema().addAnyOf(schema).addAnyOf(of(SchemaType.NULL));
  }

  /** Adds what a record's component says of itself, and an example. */
  static Schema annotated(Schema schema, RecordComponent component) {
    var notes =
        component
            .getAccessor()
            .getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
    if (notes != null && !notes.description().isEmpty()) {
      schema.setDescription(notes.description());
    }
    Object example = Examples.ofField(component.getName(), component.getType());
    return example == null ? schema : schema.addExample(example);
  }

  /** JSON as the plain lists, maps and values that the OpenAPI model writes. */
  static Object plain(JsonNode json) {
    return Json.MAPPER.convertValue(json, Object.class);
  }
}
