package dev.mizan.pricing.catalogue;

import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.Search;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.web.access.Callers;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/products")
@Tag(name = "Catalogue")
@Singleton
public final class PublicProductResource {

  public record Query(
      @Schema(description = "Words of a title, an id or a SKU, or parts of them, in any order")
          @Nullable String q,
      @Nullable String categoryId,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body.Storefront {}

  private final Catalogue catalogue;
  private final Settings settings;
  private final Registry registry;
  private final Callers callers;
  private final Binder binder;
  private final Shop shop;

  PublicProductResource(
      Catalogue catalogue,
      Settings settings,
      Registry registry,
      Callers callers,
      Binder binder,
      Shop shop) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.registry = registry;
    this.callers = callers;
    this.binder = binder;
    this.shop = shop;
  }

  @GET
  @PermitAll
  @Operation(summary = "List the active products")
  @QueryOf(Query.class)
  public Uni<Listing<PublicProduct>> list(UriInfo uri) {
    Query query = binder.query(uri.getQueryParameters(), Query.class);
    // A search waits while the index takes a change, which must not hold up the event loop.
    return showsWholesale()
        .chain(
            wholesale ->
                Blocking.call(
                    () -> page(query).map(stored -> PublicProduct.of(stored, shop, wholesale))));
  }

  @GET
  @Path("/{id}")
  @PermitAll
  @Operation(summary = "Read an active product")
  @Refuses("404 NOT_FOUND")
  public Uni<Ok<PublicProduct>> read(@RestPath String id) {
    return showsWholesale()
        .map(
            wholesale -> {
              Stored<Product> stored = catalogue.products().snapshot().get(id);
              if (stored == null || !stored.value().isActive()) {
                throw ApiError.notFound("product", id);
              }
              return Ok.of(PublicProduct.of(stored, shop, wholesale));
            });
  }

  private Uni<Boolean> showsWholesale() {
    return callers
        .ifSignedIn()
        .chain(visitor -> registry.fresh(() -> settings.current().showsWholesaleTo(visitor)));
  }

  private Listing<Stored<Product>> page(Query query) {
    String cursor = query.cursor();
    String after = cursor == null ? "" : Cursor.read(cursor, Position.class).id();
    return Listing.cut(
        catalogue
            .search()
            .find(
                new Search(query.q()),
                query.categoryId() == null
                    ? null
                    : catalogue.tree().withDescendants(query.categoryId()),
                after,
                query.limit() + 1),
        query.limit(),
        stored -> Position.byId(stored.id()));
  }
}
