package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a few values. With {@link #OTHER} among them, another field can take any value. */
public record Choice(List<String> values) implements Control {
  public static final String OTHER = "other";

  /** Leaves the field out. */
  public static final String ANY = "any";

  public static Choice of(String... values) {
    return new Choice(List.of(values));
  }

  @Override
  public String widget() {
    return "select";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    String held = value.isTextual() ? value.asText() : values.get(0);
    form.set(name, values.contains(held) ? held : OTHER);
  }

  @Override
  public @Nullable Object read(Slot slot) {
    return slot.form().holds(slot.name(), ANY) ? null : slot.form().text(slot.name());
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    return wording.words().name(field.labelKey(), value.asText());
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return values.stream()
        .map(value -> new Option(value, wording.words().name(field.labelKey(), value)))
        .toList();
  }
}
