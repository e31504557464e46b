package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A layout and what was typed into it: the one way between a form and the API's JSON. */
public final class Sheet {
  private final Layout layout;
  private final Form form;
  private final Wording wording;
  private final Map<String, String> namesByPath = new HashMap<>();

  public record Part(String title, boolean folded, boolean open, List<Widget> widgets) {}

  public Sheet(Layout layout, Form form, Wording wording) {
    this.layout = layout;
    this.form = form;
    this.wording = wording;
  }

  public Form form() {
    return form;
  }

  public Sheet fill(JsonNode document) {
    layout.fields().fill(form, "", document);
    return this;
  }

  /** All that was typed, as a new document. What is unreadable is marked in the form. */
  public ObjectNode read() {
    return Documents.patched(Documents.empty(), read(Documents.empty()));
  }

  /**
   * The merge patch of what was changed since the form was filled from this document. Both sides go
   * through the form, so whatever it hides or rounds stays as it is stored.
   */
  public ObjectNode changesTo(JsonNode opened) {
    Sheet untouched = new Sheet(layout, new Form(wording.words(), Map.of()), wording).fill(opened);
    return Documents.difference(untouched.read(opened), read(opened));
  }

  public void refuse(Failure failure) {
    refuse(failure, "");
  }

  /**
   * Puts each of the API's problems beside the field that it came from.
   *
   * @param prefix where this sheet's document stood in the request
   */
  public void refuse(Failure failure, String prefix) {
    JsonNode problems = failure.details().deepCopy();
    for (JsonNode problem : problems) {
      String field = problem.path("field").asText();
      String path = field.startsWith(prefix) ? field.substring(prefix.length()) : field;
      String name = namesByPath.getOrDefault(path, path);
      if (failure.is("CONFLICT") && namesByPath.containsKey(path)) {
        form.reject(name, "admin.taken");
        return;
      }
      if (problem instanceof ObjectNode named) {
        named.put("field", name);
      }
    }
    form.refuse(new Failure(failure.status(), failure.code(), failure.message(), problems));
  }

  public List<Part> parts() {
    Fields fields = layout.fields();
    List<Part> parts = new ArrayList<>();
    for (Layout.Section section : layout.sections()) {
      List<Widget> widgets = Widget.of(section.fields(), fields, form, "", wording);
      String title =
          section.title().isEmpty() ? "" : wording.words().say("admin.section." + section.title());
      parts.add(
          new Part(
              title, section.folded(), widgets.stream().anyMatch(Widget::needsToBeSeen), widgets));
    }
    return parts;
  }

  private ObjectNode read(JsonNode opened) {
    return layout.fields().read(new Slot(form, "", "", opened, wording.currency(), namesByPath));
  }
}
