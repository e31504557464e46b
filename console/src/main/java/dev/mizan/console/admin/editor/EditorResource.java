package dev.mizan.console.admin.editor;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.panel.Panel;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The form of any kind. */
@StaffOnly
@Path("/console/manage/{slug}")
public class EditorResource {
  private final Editor editor;
  private final Panel panel;

  EditorResource(Editor editor, Panel panel) {
    this.editor = editor;
    this.panel = panel;
  }

  @GET
  @Path("/new")
  public Response blank(@RestPath String slug, @RestQuery @Nullable String id) {
    return editor.blank(permitted(slug), id);
  }

  @POST
  @Path("/new")
  public Response create(@RestPath String slug) {
    return editor.create(permitted(slug));
  }

  @GET
  @Path("/edit/{id}")
  public Response open(@RestPath String slug, @RestPath String id) {
    return editor.open(permitted(slug), id);
  }

  @POST
  @Path("/edit/{id}")
  public Response save(@RestPath String slug, @RestPath String id) {
    return editor.save(permitted(slug), id);
  }

  @POST
  @Path("/delete/{id}")
  public Response delete(@RestPath String slug, @RestPath String id) {
    return editor.delete(permitted(slug), id);
  }

  private Kind permitted(String slug) {
    Kind kind = Kinds.named(slug);
    panel.require(kind.role());
    return kind;
  }
}
