package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.List;
import java.util.stream.Stream;

/** Some days of the week. */
public record Weekdays() implements Control {
  public static final List<String> ALL = List.of("SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT");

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
    return ALL.stream().filter(day -> slot.form().holds(slot.name(), day)).toList();
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    Stream<String> days =
        ALL.stream()
            .filter(Documents.texts(value)::contains)
            .map(day -> wording.words().say(field.optionKey(day)));
    return Documents.inBrief(days, value.size(), wording.words());
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return new Choice(ALL).options(field, chosen, wording);
  }
}
