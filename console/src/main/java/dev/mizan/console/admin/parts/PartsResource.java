package dev.mizan.console.admin.parts;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The card on a promotion's page that leads to its parts. */
@StaffOnly
@Path("/console/parts/{slug}/{id}")
public class PartsResource {
  @CheckedTemplate(basePath = "admin/parts")
  static class Templates {
    static native TemplateInstance parts(List<Shown> parts, boolean prize, List<Shown> earlier);
  }

  private final Parts parts;
  private final Store store;
  private final Pages pages;

  PartsResource(Parts parts, Store store, Pages pages) {
    this.parts = parts;
    this.store = store;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String slug, @RestPath String id) {
    Kind kind = Kinds.named(slug);
    Shown whole = store.shown(kind, store.read(kind, id).orThrow(), List.of());
    List<Shown> earlier =
        parts.earlierPrizes(whole).stream().map(prize -> prize.get(prize.size() - 1)).toList();
    return pages.show(Templates.parts(parts.of(whole), Parts.isChallenge(whole), earlier));
  }
}
