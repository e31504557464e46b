package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Bidi;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of objects. The field's own values are the keys of its rows, in order. */
public record Rows(Fields columns) implements Control {
  /** As an initial value, one empty row. */
  public static final List<Map<String, String>> ONE = List.of(Map.of());

  public static Rows of(Field... columns) {
    return new Rows(new Fields(List.of(columns)));
  }

  static String rowName(String name, Object key) {
    return name + "[" + key + "]";
  }

  @Override
  public String widget() {
    return "rows";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    form.set(name, IntStream.range(0, value.size()).boxed().toList());
    for (int i = 0; i < value.size(); i++) {
      columns.fill(form, rowName(name, i), value.get(i));
    }
  }

  @Override
  public ArrayNode read(Slot slot) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (String key : slot.form().all(slot.name())) {
      Slot row = slot.row(key, rows.size());
      // A patch replaces a list whole, so each row carries along what the form does not show.
      rows.add(Documents.patched(row.opened(), columns.read(row)));
    }
    return rows;
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    Stream<String> rows =
        value
            .valueStream()
            .map(
                row ->
                    columns.describe(row, name -> true, wording).stream()
                        .map(fact -> Bidi.isolate(fact.text()))
                        .collect(Collectors.joining(" · ")));
    return Documents.inBrief(rows, value.size(), wording.words());
  }
}
