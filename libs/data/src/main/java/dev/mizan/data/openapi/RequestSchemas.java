package dev.mizan.data.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.binding.Shape;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Describes request records by the rules that the binder applies to them. */
record RequestSchemas(Components components) {
  private static final String INSTANT =
      "With an offset, or on the shop's clock without one. A bare date is the %s of that day.";

  Schema whole(Class<?> record) {
    return components.reference(record, "Input", () -> object(record, false));
  }

  /** As a merge patch: nothing is required, and null takes a field back to its default. */
  Schema patch(Class<?> record) {
    return components.reference(record, "Patch", () -> object(record, true));
  }

  /** The schema of each field, by name. */
  Map<String, Schema> fields(Class<?> record, boolean patch) {
    Map<String, Schema> fields = new LinkedHashMap<>();
    for (Shape.Field field : Shape.of(record).fields()) {
      RecordComponent component = field.component();
      Schema schema =
          Schemas.annotated(boundLater(component, value(field.type(), field, patch)), component);
      JsonNode fallback = field.fallback();
      if (fallback != null && !patch) {
        schema.setDefaultValue(Schemas.plain(fallback));
      }
      if (!field.aliases().isEmpty()) {
        schema.addExtension("x-aliases", field.aliases());
      }
      fields.put(field.name(), patch ? Schemas.orNull(schema) : schema);
    }
    return fields;
  }

  private Schema boundLater(RecordComponent component, Schema json) {
    BodyOf later = component.getAccessor().getAnnotation(BodyOf.class);
    if (later == null) {
      return json;
    }
    return json.getItems() == null ? whole(later.value()) : json.items(whole(later.value()));
  }

  private Schema object(Class<?> record, boolean patch) {
    Schema object = Schemas.of(SchemaType.OBJECT).properties(fields(record, patch));
    if (!patch) {
      Shape.of(record).fields().stream()
          .filter(field -> field.required() && field.implications().isEmpty())
          .forEach(field -> object.addRequired(field.name()));
    }
    return object;
  }

  private Schema value(Type type, Shape.Field field, boolean patch) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Schema element = value(arguments[arguments.length - 1], field, false);
      return generic.getRawType() == Map.class
          ? Schemas.of(SchemaType.OBJECT).additionalPropertiesSchema(element)
          : Schemas.of(SchemaType.ARRAY)
              .items(element)
              .minItems(bound(field.minSize()))
              .maxItems(bound(field.maxSize()));
    }
    Class<?> plain = (Class<?>) type;
    Schema scalar = Schemas.scalar(plain);
    if (scalar == null) {
      return patch ? patch(plain) : whole(plain);
    }
    return constrained(scalar, plain, field);
  }

  private static Schema constrained(Schema scalar, Class<?> type, Shape.Field field) {
    ShopId id = field.shopId();
    if (type == String.class && id != null) {
      return scalar.minLength(1).maxLength(id.maxLength());
    } else if (type == String.class && field.type() == String.class) {
      return scalar.minLength(bound(field.minSize())).maxLength(bound(field.maxSize()));
    } else if (type == CouponCode.class) {
      return scalar.description(
          "1 to 40 characters. Letter case, spaces and the script of digits do not count.");
    } else if (type == Instant.class) {
      return scalar.format(null).description(INSTANT.formatted(field.endOfDay() ? "end" : "start"));
    }
    return scalar.minimum(limit(field.min())).maximum(limit(field.max()));
  }

  private static @Nullable Integer bound(int size) {
    return size == 0 || size == Integer.MAX_VALUE ? null : size;
  }

  private static @Nullable BigDecimal limit(long value) {
    return Math.abs(value) == Money.MAX_MINOR ? null : BigDecimal.valueOf(value);
  }
}
