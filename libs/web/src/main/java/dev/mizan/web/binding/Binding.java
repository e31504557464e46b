package dev.mizan.web.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Implied;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a JSON tree that builds records and notes every bad field on its way.
 *
 * @param checked false for what Mizan stored itself, which later rules must not lock out
 */
record Binding(Shop shop, Scalars scalars, boolean checked) {

  Object record(JsonNode node, Class<?> type, Problems problems, boolean inStorefront) {
    Shape shape = Shape.of(type);
    boolean storefront = inStorefront || shape.storefront();
    if (checked && !storefront) {
      shape.refuseUnknown(node, problems);
    }
    @Nullable Object[] values = new Object[shape.fields().size()];
    for (int i = 0; i < values.length; i++) {
      Shape.Field field = shape.fields().get(i);
      values[i] = field(node, field, problems.in(field.name()), storefront);
    }
    Object built = shape.construct(values);
    if (checked && built instanceof Body body) {
      body.check(problems, shop);
    }
    return built;
  }

  private @Nullable Object field(
      JsonNode parent, Shape.Field field, Problems problems, boolean storefront) {
    JsonNode node = parent.get(field.name());
    for (String alias : field.aliases()) {
      node = isAbsent(node, field, storefront) ? parent.get(alias) : node;
    }
    if (!field.implications().isEmpty() && isAbsent(node, field, storefront)) {
      node = implied(field, field.impliedIn(parent), problems);
    }
    if (node != null && !isAbsent(node, field, storefront)) {
      try {
        return value(node, field.type(), field, problems, storefront);
      } catch (IllegalArgumentException refusal) {
        problems.reject(Problem.of(refusal));
      }
    } else if (field.required()) {
      problems.reject(ProblemCode.REQUIRED.of("is required"));
    }
    return leftOut(field);
  }

  private static @Nullable JsonNode implied(
      Shape.Field field, List<Implied> implications, Problems problems) {
    if (implications.size() > 1) {
      problems.reject(
          "is required to choose between "
              + implications.stream().map(Implied::by).collect(Collectors.joining(" and ")));
    }
    if (implications.size() != 1) {
      return null;
    }
    String value = implications.get(0).value();
    return field.type() == BigDecimal.class
        ? JsonNodeFactory.instance.numberNode(new BigDecimal(value))
        : JsonNodeFactory.instance.textNode(value);
  }

  private @Nullable Object leftOut(Shape.Field field) {
    JsonNode fallback = field.fallback();
    if (fallback != null) {
      return value(fallback, field.type(), field, new Problems(), false);
    }
    return field.nullable() ? null : blank(field.type());
  }

  private static boolean isAbsent(@Nullable JsonNode node, Shape.Field field, boolean storefront) {
    if (node == null || node.isNull()) {
      return true;
    }
    if (!storefront || !node.isTextual() || field.required()) {
      return false;
    }
    String text = node.textValue();
    return text.isEmpty() || (field.type() == CouponCode.class && CouponCode.isBlank(text));
  }

  private Object value(
      JsonNode node, Type type, Shape.Field field, Problems problems, boolean storefront) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class
          ? map(node, arguments[1], field, problems, storefront)
          : list(node, arguments[0], field, problems, storefront);
    }
    Class<?> plain = (Class<?>) type;
    if (Scalars.handles(plain)) {
      return scalars.read(node, plain, field);
    }
    requireObject(node);
    return record(node, plain, problems, storefront);
  }

  private List<Object> list(
      JsonNode node, Type element, Shape.Field field, Problems problems, boolean storefront) {
    if (!node.isArray()) {
      throw new IllegalArgumentException("must be an array");
    }
    checkSize(node, field);
    List<Object> values = new ArrayList<>(node.size());
    for (int i = 0; i < node.size(); i++) {
      values.add(element(node.get(i), element, field, problems.at(i), storefront));
    }
    return List.copyOf(values);
  }

  /** A map from ids that the shop chose. A null value leaves its key out. */
  private Map<String, Object> map(
      JsonNode node, Type element, Shape.Field field, Problems problems, boolean storefront) {
    requireObject(node);
    checkSize(node, field);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String name = CodePoints.shortened(entry.getKey());
      problems.attempt(name, () -> ShopIds.check(entry.getKey()));
      if (!entry.getValue().isNull()) {
        values.put(
            entry.getKey(),
            element(entry.getValue(), element, field, problems.in(name), storefront));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private Object element(
      JsonNode node, Type type, Shape.Field field, Problems problems, boolean storefront) {
    try {
      return value(node, type, field, problems, storefront);
    } catch (IllegalArgumentException refusal) {
      problems.reject(Problem.of(refusal));
      return blank(type);
    }
  }

  private static void requireObject(JsonNode node) {
    if (!node.isObject()) {
      throw new IllegalArgumentException("must be an object");
    }
  }

  private static void checkSize(JsonNode node, Shape.Field field) {
    if (node.size() > field.maxSize()) {
      throw new InvalidValue(
          ProblemCode.TOO_MANY.of(
              String.format(Locale.ROOT, "must have at most %,d entries", field.maxSize()),
              field.maxSize()));
    }
    if (node.size() < field.minSize()) {
      throw new InvalidValue(
          ProblemCode.TOO_FEW.of(
              field.minSize() == 1
                  ? "must not be empty"
                  : "must have at least " + field.minSize() + " entries",
              field.minSize()));
    }
  }

  private Object blank(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == Map.class ? Map.of() : List.of();
    }
    Class<?> plain = (Class<?>) type;
    if (Scalars.handles(plain)) {
      return Scalars.blank(plain);
    }
    Shape shape = Shape.of(plain);
    return shape.construct(shape.fields().stream().map(this::leftOut).toArray());
  }
}
