package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ids, chosen by name.
 *
 * @param within the field of a product, whose variants alone are offered; or empty
 */
public record Pick(Source source, boolean multiple, String within) implements Control {
  public static Pick one(Source source) {
    return new Pick(source, false, "");
  }

  public static Pick many(Source source) {
    return new Pick(source, true, "");
  }

  public static Pick variantOf(String productField) {
    return new Pick(Source.VARIANT, false, productField);
  }

  @Override
  public String widget() {
    return "pick";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    form.set(name, Documents.texts(value));
  }

  @Override
  public @Nullable Object read(Slot slot) {
    Form form = slot.form();
    Set<String> ids = new LinkedHashSet<>(form.all(slot.name()));
    String typed = form.text(slot.name() + ".search");
    if (typed != null && source.isItsOwnName() && source.takesAnyId()) {
      ids.add(typed);
    } else if (typed != null) {
      form.reject(slot.name(), "admin.pick.notChosen");
    }
    return multiple ? ids : ids.stream().reduce((earlier, later) -> later).orElse(null);
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    List<String> ids = Documents.texts(value);
    return Documents.inBrief(
        ids.stream().map(id -> wording.names().of(source, id)), ids.size(), wording.words());
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return chosen.stream().map(id -> new Option(id, wording.names().of(source, id))).toList();
  }
}
