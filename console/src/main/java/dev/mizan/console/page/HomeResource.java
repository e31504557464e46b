package dev.mizan.console.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("/")
public class HomeResource {
  @CheckedTemplate(basePath = "page")
  static class Templates {
    static native TemplateInstance home();
  }

  private final Pages pages;

  HomeResource(Pages pages) {
    this.pages = pages;
  }

  @GET
  public Response home() {
    return pages.show(Templates.home());
  }
}
