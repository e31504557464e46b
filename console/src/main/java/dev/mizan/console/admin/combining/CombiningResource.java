package dev.mizan.console.admin.combining;

import static dev.mizan.console.admin.sheet.Field.field;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.api.Refused;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The card on a promotion's page that says what it does not combine with. */
@StaffOnly
@Path("/console/combining/{slug}/{id}")
public class CombiningResource {
  private static final Layout OTHER =
      Layout.of(field("notWith", Pick.one(Source.PROMOTION)).labelled("rival").needed());

  @CheckedTemplate(basePath = "admin/combining")
  static class Templates {
    static native TemplateInstance combining(Exclusions.Standing standing, Sheet sheet);
  }

  private final Exclusions exclusions;
  private final Parts parts;
  private final Store store;
  private final Sheets sheets;
  private final Pages pages;

  CombiningResource(Exclusions exclusions, Parts parts, Store store, Sheets sheets, Pages pages) {
    this.exclusions = exclusions;
    this.parts = parts;
    this.store = store;
    this.sheets = sheets;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String slug, @RestPath String id) {
    return pages.show(Templates.combining(exclusions.of(read(slug, id)), sheets.blank(OTHER)));
  }

  /** The whole page is loaded again, since the promotion may have been given a group. */
  @POST
  public Response change(@RestPath String slug, @RestPath String id) {
    Shown promotion = read(slug, id);
    Sheet sheet = sheets.posted(OTHER);
    String removed = sheet.form().text("remove");
    try {
      if (removed == null) {
        add(promotion, sheet);
      } else {
        exclusions.remove(promotion, removed);
      }
    } catch (Refused refused) {
      sheet.refuse(refused.failure());
    }
    return sheet.form().isValid()
        ? pages.redirect(promotion.link("edit"), "admin.saved")
        : pages.showAgain(Templates.combining(exclusions.of(promotion), sheet));
  }

  private void add(Shown promotion, Sheet sheet) {
    String[] named = sheet.read().path("notWith").asText().split("/", 2);
    if (named.length == 2) {
      Shown other = read(named[0], named[1]);
      // A code that only unlocks has no discount to keep apart.
      Shown whole = parts.wholeOf(other);
      if (!exclusions.add(promotion, whole.kind().isPromotion() ? whole : other)) {
        sheet.form().reject("notWith", "admin.combining.same");
      }
    }
  }

  private Shown read(String slug, String id) {
    Kind kind = Kinds.named(slug);
    return store.shown(kind, store.read(kind, id).orThrow(), List.of());
  }
}
