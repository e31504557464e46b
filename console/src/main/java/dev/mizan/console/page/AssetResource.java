package dev.mizan.console.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/console/assets/{name}")
public class AssetResource {
  @GET
  public Response asset(@RestPath String name, @RestQuery("v") @Nullable String digest) {
    Assets.Asset asset = Assets.find(name).orElseThrow(NotFoundException::new);
    // During an upgrade an old replica may be asked for a new file, which must not be kept.
    String caching =
        asset.digest().equals(digest) ? "public, max-age=31536000, immutable" : "no-cache";
    return Response.ok(asset.content(), asset.mediaType()).header("Cache-Control", caching).build();
  }
}
