package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.form.Form;
import java.util.Map;

/**
 * Where a control reads from, and where its value goes.
 *
 * @param name in the form
 * @param path in the JSON, as the API's errors name it
 * @param opened what was there when the form was opened
 * @param namesByPath collects which field of the form each path came from
 */
public record Slot(
    Form form,
    String name,
    String path,
    JsonNode opened,
    String currency,
    Map<String, String> namesByPath) {

  Slot member(Field field, String memberCurrency) {
    return new Slot(
        form,
        join(name, field.name()),
        join(path, field.path()),
        field.in(opened),
        memberCurrency,
        namesByPath);
  }

  /** A row keeps its key while others come and go. The key of a stored one is its index. */
  Slot row(String key, int position) {
    JsonNode stored =
        key.matches("\\d{1,6}") ? opened.path(Integer.parseInt(key)) : MissingNode.getInstance();
    return new Slot(
        form, Rows.rowName(name, key), path + "[" + position + "]", stored, currency, namesByPath);
  }

  static String join(String prefix, String name) {
    return prefix.isEmpty() ? name : prefix + "." + name;
  }
}
