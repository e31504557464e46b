package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of several paths a document fills. It holds no value of its own. */
public record OneOf(List<String> paths) implements Control {
  public static final String NONE = "none";

  @Override
  public String widget() {
    return "radios";
  }

  @Override
  public void fill(Form form, String name, JsonNode document) {
    String otherwise = document.isEmpty() || !paths.contains(NONE) ? paths.get(0) : NONE;
    form.set(
        name,
        paths.stream()
            .filter(path -> !Documents.isBlank(Field.find(document, path)))
            .findFirst()
            .orElse(otherwise));
  }

  @Override
  public @Nullable Object read(Slot slot) {
    return null;
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    return "";
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return paths.stream()
        .map(path -> new Option(path, wording.words().say(field.optionKey(path))))
        .toList();
  }
}
