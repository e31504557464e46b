package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.form.Form;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The fields of one JSON object: a whole document, or a row in it. */
public record Fields(List<Field> all) {
  void fill(Form form, String prefix, JsonNode document) {
    for (Field field : all) {
      JsonNode value = field.in(document);
      field
          .control()
          .fill(
              form,
              Slot.join(prefix, field.name()),
              value.isMissingNode() ? field.initial() : value);
    }
  }

  /** An empty field becomes null, and a hidden one is left out. */
  ObjectNode read(Slot owner) {
    Form form = owner.form();
    ObjectNode document = Documents.empty();
    String currency = currency(form, owner.name(), owner.currency());
    for (Field field : all) {
      if (!isShown(field, form) || field.path().isEmpty()) {
        continue;
      }
      Slot slot = owner.member(field, currency);
      // A browser sends nothing for an empty list, and errors only go to fields that were sent.
      form.set(slot.name(), form.all(slot.name()));
      slot.namesByPath().put(slot.path(), slot.name());
      JsonNode value = ApiJson.MAPPER.valueToTree(field.control().read(slot));
      if (field.required() && Documents.isBlank(value)) {
        form.reject(slot.name(), "form.required");
      }
      int dot = field.path().indexOf('.');
      ObjectNode parent =
          dot < 0 ? document : document.withObjectProperty(field.path().substring(0, dot));
      parent.set(field.path().substring(dot + 1), value);
    }
    return document;
  }

  /** The fields that apply to the document and hold a value. */
  List<Fact> describe(JsonNode document, Predicate<String> wanted, Wording wording) {
    Form form = new Form(wording.words(), Map.of());
    fill(form, "", document);
    Wording inItsCurrency = wording.in(currency(form, "", wording.currency()));
    return all.stream()
        .filter(field -> wanted.test(field.name()))
        .filter(
            field ->
                isShown(field, form)
                    && !field.path().isEmpty()
                    && !Documents.isBlank(field.in(document)))
        .map(
            field ->
                new Fact(
                    field.name(),
                    wording.words().say(field.labelKey()),
                    field.control().describe(field, field.in(document), inItsCurrency),
                    field.in(document)))
        .toList();
  }

  boolean isShown(Field field, Form form) {
    Field.Condition condition = field.condition();
    if (condition == null) {
      return true;
    }
    boolean deciderHidden =
        all.stream()
            .anyMatch(other -> other.name().equals(condition.field()) && !isShown(other, form));
    return condition.values().contains(deciderHidden ? "" : form.value(condition.field()));
  }

  /** That of the amounts among these fields. */
  String currency(Form form, String prefix, String otherwise) {
    return all.stream()
        .filter(field -> field.control() == Scalar.CURRENCY)
        .flatMap(
            field -> Scalar.knownCurrency(form.value(Slot.join(prefix, field.name()))).stream())
        .findFirst()
        .orElse(otherwise);
  }
}
