package dev.mizan.console.admin.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.history.Histories;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.parts.JointWrites;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.api.Written;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.page.SaveWarnings;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The list of any kind, and what can be done from it without a form. */
@StaffOnly
@Path("/console/manage/{slug}")
public class ListResource {
  private static final int PAGE = 25;

  @CheckedTemplate(basePath = "admin/editor")
  static class Templates {
    static native TemplateInstance list(
        Kind kind, Form filter, boolean filtered, List<Shown> rows, @Nullable String next);
  }

  private final Api api;
  private final Store store;
  private final Parts parts;
  private final JointWrites writes;
  private final Sheets sheets;
  private final Histories histories;
  private final Forms forms;
  private final Pages pages;
  private final Visit visit;

  private final SaveWarnings warnings;

  ListResource(
      Api api,
      Store store,
      Parts parts,
      JointWrites writes,
      Sheets sheets,
      Histories histories,
      Forms forms,
      Pages pages,
      Visit visit,
      SaveWarnings warnings) {
    this.warnings = warnings;
    this.api = api;
    this.store = store;
    this.parts = parts;
    this.writes = writes;
    this.sheets = sheets;
    this.histories = histories;
    this.forms = forms;
    this.pages = pages;
    this.visit = visit;
  }

  @GET
  public Response list(@RestPath String slug) {
    Kind kind = Kinds.named(slug);
    if (kind.isSettings()) {
      return pages.redirect(kind.link("edit", "current"));
    }
    Form filter = forms.query();
    Listing<JsonNode> page =
        api.get(kind.path())
            .query("q", filter.text("q"))
            .query("isActive", filter.text("isActive"))
            .query("cursor", filter.text("cursor"))
            .query("limit", PAGE)
            .listOf(JsonNode.class)
            .orThrow();
    store.statuses().expect(page.items());
    List<Shown> own = page.items().stream().map(document -> row(kind, document)).toList();
    List<Shown> rows = own.stream().map(parts.wholesIn(own)).distinct().toList();
    boolean filtered = filter.text("q") != null || filter.text("isActive") != null;
    return pages.show(Templates.list(kind, filter, filtered, rows, page.next()));
  }

  /** It names the state that it wants, so a second click cannot undo it. */
  @POST
  @Path("/switch/{id}")
  public Response turn(@RestPath String slug, @RestPath String id) {
    Kind kind = Kinds.named(slug);
    if (!kind.isSwitchable()) {
      throw new NotFoundException();
    }
    Form form = forms.posted();
    boolean on = form.checked("on");
    Answer<Written<JsonNode>> switched =
        writes.patch(
            store.shown(kind, store.read(kind, id).orThrow(), List.of()),
            form.version(),
            Documents.empty().put(kind.switchField(), on));
    if (switched.refusal().filter(Failure::isStale).isEmpty()) {
      List<Written.Warning> told = switched.orThrow().warnings();
      warnings.keep(on ? told : List.of());
    } else if (store.read(kind, id).orThrow().path(kind.switchField()).asBoolean() != on) {
      warnings.changedMeanwhile();
      return pages.redirect(visit.here());
    }
    return pages.redirect(visit.here(), on ? "admin.switchedOn" : "admin.switchedOff");
  }

  @GET
  @Path("/history/{id}")
  public Response history(@RestPath String slug, @RestPath String id) {
    Kind kind = Kinds.named(slug);
    return histories.show(
        store.history(kind, id),
        kind.layout(),
        document -> store.title(kind, document),
        kind.link("edit", id));
  }

  private Shown row(Kind kind, JsonNode document) {
    return store.shown(
        kind, document, sheets.describe(kind.layout(), document, kind.summary()::contains));
  }
}
