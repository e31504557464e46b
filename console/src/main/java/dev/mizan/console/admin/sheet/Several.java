package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.List;
import java.util.stream.Stream;

/** Any number of a few values. */
public record Several(List<String> values) implements Control {
  public static final Several WEEKDAYS = of("SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT");

  public static Several of(String... values) {
    return new Several(List.of(values));
  }

  @Override
  public String widget() {
    return "checks";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    form.set(name, Documents.texts(value));
  }

  @Override
  public Object read(Slot slot) {
    return values.stream().filter(each -> slot.form().holds(slot.name(), each)).toList();
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    Stream<String> chosen =
        values.stream()
            .filter(Documents.texts(value)::contains)
            .map(each -> wording.words().name(field.labelKey(), each));
    return Documents.inBrief(chosen, value.size(), wording.words());
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return new Choice(values).options(field, chosen, wording);
  }
}
