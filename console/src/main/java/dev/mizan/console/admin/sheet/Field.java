package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.api.ApiJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, declared once for showing, reading and describing it.
 *
 * @param name in the form
 * @param path in the JSON, with dots; empty for the whole document
 * @param label the last part of its message key
 * @param initial what a new form starts with
 */
public record Field(
    String name,
    String path,
    String label,
    Control control,
    boolean required,
    @Nullable Condition condition,
    JsonNode initial) {

  /** Holds while another field has one of the values. A hidden field has the empty value. */
  public record Condition(String field, List<String> values) {}

  public static Field field(String path, Control control) {
    return new Field(path, path, lastPart(path), control, false, null, MissingNode.getInstance());
  }

  /** A choice among paths, which only decides what else the form shows. */
  public static Field oneOf(String name, String... paths) {
    return field(name, new OneOf(List.of(paths))).at("");
  }

  public Field at(String otherPath) {
    return new Field(name, otherPath, label, control, required, condition, initial);
  }

  public Field labelled(String otherLabel) {
    return new Field(name, path, otherLabel, control, required, condition, initial);
  }

  public Field needed() {
    return new Field(name, path, label, control, true, condition, initial);
  }

  public Field when(String field, String... values) {
    return new Field(
        name, path, label, control, required, new Condition(field, List.of(values)), initial);
  }

  public Field initially(Object value) {
    return new Field(
        name, path, label, control, required, condition, ApiJson.MAPPER.valueToTree(value));
  }

  public String labelKey() {
    return "fields." + label;
  }

  boolean takesCustomers() {
    return control == Scalar.CUSTOMER || control == Scalar.CUSTOMERS;
  }

  String optionKey(String option) {
    return labelKey() + "." + lastPart(option);
  }

  JsonNode in(JsonNode document) {
    return find(document, path);
  }

  static JsonNode find(JsonNode document, String path) {
    return path.isEmpty() ? document : document.at("/" + path.replace('.', '/'));
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
