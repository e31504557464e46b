package dev.mizan.console.shop.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/shop/picture")
public class PictureResource {
  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance rosette(Rosette rosette);
  }

  @GET
  public Response picture(@RestQuery("of") @DefaultValue("") String productId) {
    return Response.ok(Templates.rosette(Rosette.of(productId)).render(), "image/svg+xml")
        .header("Cache-Control", "public, max-age=86400")
        .build();
  }
}
