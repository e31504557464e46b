package dev.mizan.data.openapi;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** The named schemas of one OpenAPI file. */
final class Components {
  private final Map<String, Schema> schemas = new TreeMap<>();
  private final Map<String, Object> sources = new HashMap<>();

  Map<String, Schema> schemas() {
    return schemas;
  }

  /** A reference to the schema of a type, which is described the first time that it is met. */
  Schema reference(Class<?> type, String suffix, Supplier<Schema> describe) {
    Class<?> outer = type.getEnclosingClass();
    var stated =
        type.getAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
    String name =
        (stated == null || stated.name().isEmpty() ? type.getSimpleName() : stated.name()) + suffix;
    if (!sources.getOrDefault(name, type).equals(type)) {
      name = (outer == null ? feature(type) : outer.getSimpleName()) + name;
    }
    Object earlier = sources.putIfAbsent(name, type);
    if (earlier == null) {
      schemas.put(name, describe.get());
    } else if (!earlier.equals(type)) {
      throw new IllegalStateException(type + " and " + earlier + " need different names");
    }
    return OASFactory.createSchema().ref("#/components/schemas/" + name);
  }

  private static String feature(Class<?> type) {
    String name = type.getPackageName().replaceFirst(".*\\.", "");
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
