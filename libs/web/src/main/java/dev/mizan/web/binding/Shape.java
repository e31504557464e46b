package dev.mizan.web.binding;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Implied;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.json.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the binder knows of one record type, worked out once. */
public record Shape(
    Constructor<?> constructor, List<Field> fields, Set<String> names, boolean storefront) {

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return describe(type);
        }
      };

  /** A field is required unless it is nullable or has a default. */
  public record Field(
      RecordComponent component,
      String name,
      List<String> aliases,
      Type type,
      boolean nullable,
      @Nullable JsonNode fallback,
      List<Implied> implications,
      @Nullable ShopId shopId,
      boolean endOfDay,
      long min,
      long max,
      int minSize,
      int maxSize) {

    public boolean required() {
      return !nullable && fallback == null;
    }

    /** Those that hold in this body. */
    public List<Implied> impliedIn(JsonNode body) {
      return implications.stream()
          .filter(
              implied ->
                  implied.is().isEmpty()
                      ? !body.path(implied.by()).isEmpty()
                      : implied.is().equals(body.path(implied.by()).asText()))
          .toList();
    }

    public @Nullable Object valueIn(Object record) {
      try {
        return component.getAccessor().invoke(record);
      } catch (ReflectiveOperationException failure) {
        throw new IllegalStateException("cannot read " + name, failure);
      }
    }
  }

  public static Shape of(Class<?> recordType) {
    return SHAPES.get(recordType);
  }

  public void refuseUnknown(JsonNode node, Problems problems) {
    for (Map.Entry<String, JsonNode> sent : node.properties()) {
      if (!names.contains(sent.getKey())) {
        problems.add(CodePoints.shortened(sent.getKey()), "is not a known field");
      }
    }
  }

  Object construct(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot build " + constructor.getName(), failure);
    }
  }

  private static Shape describe(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    List<Field> fields = Arrays.stream(components).map(Shape::describe).toList();
    Set<String> names = new HashSet<>();
    for (Field field : fields) {
      names.add(field.name());
      names.addAll(field.aliases());
    }
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Shape(constructor, fields, names, Body.Storefront.class.isAssignableFrom(type));
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static Field describe(RecordComponent component) {
    component.getAccessor().setAccessible(true);
    requireHonoured(component);
    JsonAlias alias = component.getAccessor().getAnnotation(JsonAlias.class);
    Default fallback = component.getAnnotation(Default.class);
    Min min = component.getAccessor().getAnnotation(Min.class);
    Max max = component.getAccessor().getAnnotation(Max.class);
    Size size = component.getAccessor().getAnnotation(Size.class);
    return new Field(
        component,
        component.getName(),
        alias == null ? List.of() : List.of(alias.value()),
        component.getGenericType(),
        component.getAnnotatedType().isAnnotationPresent(Nullable.class),
        fallback == null ? null : Json.read(fallback.value(), JsonNode.class),
        List.of(component.getAnnotationsByType(Implied.class)),
        component.getAnnotation(ShopId.class),
        component.isAnnotationPresent(EndOfDay.class),
        min == null ? -Money.MAX_MINOR : min.value(),
        max == null ? Money.MAX_MINOR : max.value(),
        size == null ? 0 : size.min(),
        size == null ? Integer.MAX_VALUE : size.max());
  }

  /**
   * The build meets every body as it writes the OpenAPI file, so such a slip never reaches a start.
   */
  private static void requireHonoured(RecordComponent component) {
    Class<?> type = component.getType();
    boolean number =
        Set.of(int.class, long.class, Integer.class, Long.class, BigDecimal.class).contains(type);
    boolean sized = type == String.class || type == List.class || type == Map.class;
    for (Annotation annotation : component.getAccessor().getAnnotations()) {
      boolean honoured =
          annotation instanceof Size
              ? sized && !(type == String.class && component.isAnnotationPresent(ShopId.class))
              : (annotation instanceof Min || annotation instanceof Max) && number;
      if (!honoured && annotation.annotationType().getName().startsWith("jakarta.validation.")) {
        throw new IllegalStateException(
            "The binder does not honour @"
                + annotation.annotationType().getSimpleName()
                + " on "
                + component.getDeclaringRecord().getSimpleName()
                + "."
                + component.getName()
                + ". Test it in check()");
      }
    }
  }
}
