package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.support.Customers;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes sheets, and puts documents into words, for the visitor. */
@Singleton
public record Sheets(
    Visit visit, Forms forms, Settings settings, Names names, Customers customers) {

  public Sheet blank(Layout layout) {
    return of(layout, forms.blank()).fill(Documents.empty());
  }

  public Sheet posted(Layout layout) {
    return of(layout, forms.posted());
  }

  public Sheet queried(Layout layout) {
    return of(layout, forms.query());
  }

  public Sheet of(Layout layout, Form form) {
    if (names.findsByEmail()) {
      layout.fields().all().stream()
          .filter(Field::takesCustomers)
          .forEach(field -> customers.replaceEmails(form, field.name()));
    }
    return new Sheet(layout, form, wording());
  }

  public List<Fact> describe(Layout layout, JsonNode document, Predicate<String> wanted) {
    return layout.fields().describe(document, wanted, wording());
  }

  /** Either side may be null or missing, for what was created or deleted. */
  public List<Change> changes(Layout layout, JsonNode before, JsonNode after) {
    Map<String, Fact> old = byName(layout, before);
    Map<String, Fact> now = byName(layout, after);
    List<Change> changes = new ArrayList<>();
    for (Field field : layout.fields().all()) {
      Optional<Fact> was = Optional.ofNullable(old.get(field.name()));
      Optional<Fact> is = Optional.ofNullable(now.get(field.name()));
      if (!was.map(Fact::value).equals(is.map(Fact::value))) {
        changes.add(
            new Change(
                visit.words().say(field.labelKey()),
                was.map(Fact::text).orElse(null),
                is.map(Fact::text).orElse(null)));
      }
    }
    return changes;
  }

  private Map<String, Fact> byName(Layout layout, JsonNode document) {
    return describe(layout, document, name -> true).stream()
        .collect(Collectors.toMap(Fact::name, fact -> fact));
  }

  public Wording wording() {
    return new Wording(visit.words(), settings.currency(), names);
  }
}
