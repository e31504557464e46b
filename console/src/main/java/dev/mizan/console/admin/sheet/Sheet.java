package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A layout and what was typed into it: the one way between a form and the API's JSON. */
public final class Sheet {
  private static final Pattern DRAFT = Pattern.compile("^drafts\\.\\w+\\[\\d+]\\.");

  private final Layout layout;
  private final Form form;
  private final Wording wording;
  private final Map<String, String> namesByPath = new HashMap<>();
  private final Set<String> withheld = new HashSet<>();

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

  /** Takes a field out of sight. The form still sends its value. */
  public void withhold(String name) {
    withheld.add(name);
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
    ObjectNode typed = read(opened);
    ObjectNode patch = Documents.difference(untouched.read(opened), typed);
    // The builder may write a condition in another shape than the stored one, which a patch merges
    // into.
    layout.fields().all().stream()
        .filter(
            field ->
                field.control() instanceof ConditionBuilder && patch.path(field.path()).isObject())
        .forEach(
            field ->
                patch.set(field.path(), Documents.difference(field.in(opened), field.in(typed))));
    return patch;
  }

  /** Whether the API's problem is about one of a request's drafts. */
  public static boolean isOfADraft(Failure.Problem problem) {
    return DRAFT.matcher(problem.field()).lookingAt();
  }

  /** Puts each of the API's problems beside the field that it came from. */
  public void refuse(Failure failure) {
    JsonNode problems = failure.details().deepCopy();
    for (JsonNode problem : problems) {
      String field = problem.path("field").asText();
      String path = DRAFT.matcher(field).replaceFirst("");
      String name =
          namesByPath.getOrDefault(
              path,
              namesByPath.getOrDefault(
                  path.replaceFirst("^((?:.+\\.)?(?:when|target|of))\\..*", "$1"), nameLike(path)));
      if (failure.is("CONFLICT") && namesByPath.containsKey(path)) {
        form.reject(name, "problems.TAKEN");
        return;
      }
      if (problem instanceof ObjectNode named) {
        named.put("field", name);
      }
    }
    form.refuse(new Failure(failure.status(), failure.code(), failure.message(), problems));
  }

  /** Of the fields that have an error, or that hold one that has. */
  public List<String> faultyLabels() {
    return layout.fields().all().stream()
        .filter(
            field ->
                form.faulty().stream()
                    .anyMatch(
                        name -> name.equals(field.name()) || name.startsWith(field.name() + "[")))
        .map(field -> wording.words().say(field.labelKey()))
        .distinct()
        .toList();
  }

  public List<Part> parts() {
    Fields fields = layout.fields();
    List<Part> parts = new ArrayList<>();
    for (Layout.Section section : layout.sections()) {
      List<Widget> widgets =
          Widget.of(section.fields(), fields, form, "", wording).stream()
              .map(widget -> withheld.contains(widget.name()) ? widget.outOfSight() : widget)
              .toList();
      String title =
          section.title().isEmpty() ? "" : wording.words().say("admin.section." + section.title());
      parts.add(
          new Part(
              title, section.folded(), widgets.stream().anyMatch(Widget::needsToBeSeen), widgets));
    }
    return parts;
  }

  /** A goal may send an answer elsewhere than its field says, under the same last name. */
  private String nameLike(String path) {
    String last = path.substring(path.lastIndexOf('.') + 1);
    return !path.contains("[") && namesByPath.containsValue(last) ? last : path;
  }

  private ObjectNode read(JsonNode opened) {
    return layout.fields().read(new Slot(form, "", "", opened, wording.currency(), namesByPath));
  }
}
