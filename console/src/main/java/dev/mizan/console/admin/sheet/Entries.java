package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.form.Form;

/** An object whose keys the user chooses, edited as rows of a key and a value. */
public record Entries(Field key, Field value) implements Control {
  Rows rows() {
    return Rows.of(key, value);
  }

  @Override
  public String widget() {
    return "rows";
  }

  @Override
  public void fill(Form form, String name, JsonNode entries) {
    rows().fill(form, name, asRows(entries));
  }

  @Override
  public Object read(Slot slot) {
    ObjectNode entries = JsonNodeFactory.instance.objectNode();
    ArrayNode rows = rows().read(slot);
    for (int i = 0; i < rows.size(); i++) {
      String row = Rows.rowName(slot.name(), slot.form().all(slot.name()).get(i));
      String name = key.in(rows.get(i)).asText();
      if (entries.has(name)) {
        slot.form().reject(Slot.join(row, key.name()), "problems.REPEATED_ENTRY");
      }
      entries.set(name, value.in(rows.get(i)));
      slot.namesByPath().put(Slot.join(slot.path(), name), Slot.join(row, value.name()));
    }
    return entries;
  }

  @Override
  public String describe(Field field, JsonNode entries, Wording wording) {
    return rows().describe(field, asRows(entries), wording);
  }

  private ArrayNode asRows(JsonNode entries) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    entries
        .properties()
        .forEach(
            entry ->
                rows.addObject()
                    .put(key.path(), entry.getKey())
                    .set(value.path(), entry.getValue()));
    return rows;
  }
}
