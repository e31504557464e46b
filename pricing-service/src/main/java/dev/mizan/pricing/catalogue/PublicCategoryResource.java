package dev.mizan.pricing.catalogue;

import dev.mizan.data.admin.Position;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Titles;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/categories")
@Tag(name = "Catalogue")
@Singleton
public final class PublicCategoryResource {
  public record PublicCategory(
      String id, String name, String nameHe, String nameAr, @Nullable String parentId) {}

  private static final Category UNSTORED = new Category(null, null, null, null);

  private final Catalogue catalogue;
  private final Registry registry;
  private final Binder binder;

  PublicCategoryResource(Catalogue catalogue, Registry registry, Binder binder) {
    this.catalogue = catalogue;
    this.registry = registry;
    this.binder = binder;
  }

  @GET
  @PermitAll
  @Operation(summary = "List the categories that are stored or hold an active product, by id")
  @QueryOf(PageQuery.class)
  public Listing<PublicCategory> list(UriInfo uri) {
    PageQuery query = binder.query(uri.getQueryParameters(), PageQuery.class);
    String cursor = query.cursor();
    registry.catchUp();
    Map<String, Stored<Category>> stored = catalogue.categories().snapshot();
    NavigableSet<String> ids = catalogue.search().categoriesInUse();
    ids.addAll(stored.keySet());
    List<String> page =
        ids.tailSet(cursor == null ? "" : Cursor.read(cursor, Position.class).id(), false).stream()
            .limit(query.limit() + 1L)
            .toList();
    return Listing.cut(page, query.limit(), Position::byId).map(id -> show(id, stored.get(id)));
  }

  private static PublicCategory show(String id, @Nullable Stored<Category> stored) {
    Category category = stored == null ? UNSTORED : stored.value();
    Titles names = Titles.of(category.name(), category.nameHe(), category.nameAr(), id);
    return new PublicCategory(
        id, names.title(), names.titleHe(), names.titleAr(), category.parentId());
  }
}
