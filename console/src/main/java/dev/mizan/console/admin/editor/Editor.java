package dev.mizan.console.admin.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.history.Histories;
import dev.mizan.console.admin.history.Revision;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.panel.PageSecrets;
import dev.mizan.console.admin.parts.JointWrites;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.admin.sentence.GeneratedNames;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.webhooks.WebhookResource;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Written;
import dev.mizan.console.page.Pages;
import dev.mizan.console.page.SaveWarnings;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creating, editing and deleting, for any kind. Whatever goes wrong, what was typed stays. */
@Singleton
public record Editor(
    Store store,
    Parts parts,
    JointWrites writes,
    GeneratedNames names,
    Sheets sheets,
    Histories histories,
    Pages pages,
    SaveWarnings warnings,
    PageSecrets secrets,
    Visit visit) {

  private static final String VERSION = "version";

  @CheckedTemplate(basePath = "admin/editor")
  static class Templates {
    static native TemplateInstance edit(
        Kind kind,
        String heading,
        Sheet sheet,
        String action,
        @Nullable Shown stored,
        @Nullable Shown whole,
        boolean locked,
        List<Histories.Entry> theirs);
  }

  /**
   * @param id to start with, for a kind whose ids the user chooses
   */
  Response blank(Kind kind, @Nullable String id) {
    return pages.show(
        newPage(kind, sheets.blank(kind.layout()).fill(Documents.empty().put("id", id))));
  }

  Response create(Kind kind) {
    Sheet sheet = sheets.posted(kind.layout());
    ObjectNode document = sheet.read();
    if (document.path("id").asText().matches("\\.\\.?")) {
      sheet.form().reject("id", "problems.TAKEN");
    }
    if (sheet.form().isValid()) {
      Answer<Written<JsonNode>> answer = store.create(kind, document);
      if (answer instanceof Answer.Ok<Written<JsonNode>> created) {
        return afterCreating(kind, created.value());
      }
      Optional<Failure> refusal = answer.refusal();
      if (refusal.get().isStale() && document.has("id")) {
        if (isStored(kind, document.path("id").asText(), sheet)) {
          return pages.redirect(kind.link(), "admin.created");
        }
        sheet.form().reject("id", "problems.TAKEN");
      } else {
        sheet.refuse(refusal.get());
      }
    }
    return pages.showAgain(newPage(kind, sheet));
  }

  Response open(Kind kind, String id) {
    JsonNode stored = store.read(kind, id).orThrow();
    return pages.show(page(kind, id, filled(kind, stored), stored, List.of()));
  }

  Response save(Kind kind, String id) {
    Sheet sheet = sheets.posted(kind.layout());
    return store
        .read(kind, id)
        .fold(
            stored -> save(kind, id, sheet, stored),
            failure -> unreadable(kind, id, sheet, failure));
  }

  Response delete(Kind kind, String id) {
    long version = sheets.posted(kind.layout()).form().version();
    Answer<Written<JsonNode>> deleted =
        store
            .read(kind, id)
            .fold(
                stored -> writes.delete(store.shown(kind, stored, List.of()), version),
                Answer.Failed::new);
    if (deleted.refusal().filter(Failure::isStale).isPresent()) {
      JsonNode stored = store.read(kind, id).orThrow();
      Sheet sheet = filled(kind, stored);
      sheet.form().alert("admin.conflict.notDeleted");
      return pages.showAgain(
          page(kind, id, sheet, stored, store.since(kind, id, version).orThrow()));
    }
    Optional<Failure> inUse = deleted.refusal().filter(failure -> failure.is("IN_USE"));
    if (inUse.isPresent()) {
      JsonNode stored = store.read(kind, id).orThrow();
      Sheet sheet = filled(kind, stored);
      sheet.refuse(inUse.get());
      return pages.showAgain(page(kind, id, sheet, stored, List.of()));
    }
    if (deleted.refusal().filter(failure -> failure.is("NOT_FOUND")).isEmpty()) {
      warnings.keep(deleted.orThrow().warnings());
    }
    return pages.redirect(kind.link(), "admin.deleted");
  }

  private Response afterCreating(Kind kind, Written<JsonNode> created) {
    if (created.value().hasNonNull("secret")) {
      return secrets.redirect(
          WebhookResource.secretLink(created.value().path("id").asText()),
          created.value().path("secret").asText());
    }
    warnings.keep(created.warnings());
    return pages.redirect(
        created.warnings().isEmpty()
            ? kind.link()
            : kind.link("edit", created.value().path("id").asText()),
        "admin.created");
  }

  private Response save(Kind kind, String id, Sheet sheet, JsonNode stored) {
    long version = sheet.form().version();
    if (version != stored.path(VERSION).asLong()) {
      if (holds(sheet, stored)) {
        return pages.redirect(kind.link("edit", id), "admin.saved");
      }
      return store
          .since(kind, id, version)
          .fold(
              theirs -> merge(kind, id, sheet, stored, theirs),
              failure -> unreadable(kind, id, sheet, failure));
    }
    ObjectNode changes = sheet.changesTo(stored);
    Shown present = store.shown(kind, stored, List.of());
    wholeAround(present).ifPresent(whole -> refuseWhatItGoverns(whole, changes, sheet));
    if (sheet.form().isValid()) {
      names.follow(kind, stored, changes);
      Answer<Written<JsonNode>> answer = writes.patch(present, version, changes);
      Optional<Failure> refusal = answer.refusal();
      if (refusal.isEmpty()) {
        warnings.keep(answer.orThrow().warnings());
        return pages.redirect(kind.link("edit", id), "admin.saved");
      }
      if (refusal.get().isStale()) {
        if (isStored(kind, id, sheet)) {
          return pages.redirect(kind.link("edit", id), "admin.saved");
        }
        sheet.form().alert("admin.conflict.justNow");
      } else {
        sheet.refuse(refusal.get());
      }
    }
    return pages.showAgain(page(kind, id, sheet, stored, List.of()));
  }

  private Optional<Shown> wholeAround(Shown part) {
    return Optional.of(parts.wholeOf(part)).filter(whole -> !whole.equals(part));
  }

  private static void refuseWhatItGoverns(Shown whole, ObjectNode changes, Sheet sheet) {
    JointWrites.governedBy(whole)
        .filter(changes::has)
        .map(field -> field.equals("schedule") ? "hours" : field)
        .forEach(field -> sheet.form().reject(field, "goals.parts.governed", whole.title()));
  }

  /** Whether the form holds just what is stored, as it does when it is sent a second time. */
  private boolean isStored(Kind kind, String id, Sheet sheet) {
    return store.read(kind, id).optional().filter(stored -> holds(sheet, stored)).isPresent();
  }

  private static boolean holds(Sheet sheet, JsonNode stored) {
    // Only a new form has the id, by which it was found.
    return sheet.changesTo(stored).without("id").isEmpty() && sheet.form().isValid();
  }

  /** Saves nothing: lays this user's changes over the others', and shows the result for review. */
  private Response merge(
      Kind kind, String id, Sheet sheet, JsonNode stored, List<Revision> theirs) {
    JsonNode opened = theirs.isEmpty() ? stored : theirs.get(theirs.size() - 1).before();
    ObjectNode mine = sheet.changesTo(opened);
    if (!sheet.form().isValid()) {
      return pages.showAgain(page(kind, id, sheet, stored, List.of()));
    }
    Sheet merged = filled(kind, Documents.patched(stored, mine));
    // Sent a second time, after a save that also wrote its name again.
    if (!mine.isEmpty() && holds(filled(kind, Documents.patched(stored, mine)), stored)) {
      return pages.redirect(kind.link("edit", id), "admin.saved");
    }
    merged.form().alert("admin.conflict.merged");
    return pages.showAgain(page(kind, id, merged, stored, theirs));
  }

  private Response unreadable(Kind kind, String id, Sheet sheet, Failure failure) {
    if (failure.is("NOT_FOUND")) {
      sheet.form().set("id", id).alert("admin.conflict.deleted");
      return pages.showAgain(newPage(kind, sheet));
    }
    sheet.refuse(failure);
    return pages.showAgain(
        Templates.edit(
            kind,
            visit.words().say(kind.key("title")),
            sheet,
            kind.link("edit", id),
            null,
            null,
            false,
            List.of()));
  }

  private Sheet filled(Kind kind, JsonNode document) {
    Sheet sheet = sheets.blank(kind.layout()).fill(document);
    sheet.form().set(VERSION, document.path(VERSION).asLong());
    return sheet;
  }

  private TemplateInstance page(
      Kind kind, String id, Sheet sheet, JsonNode stored, List<Revision> theirs) {
    List<Histories.Entry> entries =
        theirs.stream().map(revision -> histories.entry(revision, kind.layout())).toList();
    Shown shown = store.shown(kind, stored, List.of());
    boolean locked = parts.isLocked(shown);
    if (locked) {
      sheet.withhold(kind.switchField());
    }
    return Templates.edit(
        kind,
        store.title(kind, stored),
        sheet,
        kind.link("edit", id),
        shown,
        wholeAround(shown).orElse(null),
        locked,
        entries);
  }

  private TemplateInstance newPage(Kind kind, Sheet sheet) {
    return newPage(kind, sheet, kind.link() + "/new");
  }

  public TemplateInstance newPage(Kind kind, Sheet sheet, String action) {
    sheet.form().set(VERSION, 0);
    return Templates.edit(
        kind, visit.words().say(kind.key("new")), sheet, action, null, null, false, List.of());
  }
}
