package dev.mizan.pricing.catalogue;

import dev.mizan.data.definition.Registry;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.Body;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Ok;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of the goods that promotions name are gone. A shop's server may send ids that the
 * catalogue never had, so only a deleted product or category is gone, and none is where the shop
 * keeps no catalogue. A gift always comes from the catalogue.
 */
@Path("/api/v1/admin/products/gone/lookup")
@Tag(name = "Catalogue")
@Singleton
public final class GoneGoodsResource {
  public enum WareType {
    PRODUCT,
    CATEGORY,
    GIFT,
    GIFT_SKU
  }

  public record Ware(
      WareType type,
      @Size(max = 1_000) String id,
      @Schema(description = "Of a GIFT") @Size(max = 1_000) @Nullable String variantId)
      implements Body {}

  public record Wares(@Size(max = 1_000) List<Ware> goods) implements Body {}

  private final Registry registry;
  private final Catalogue catalogue;

  GoneGoodsResource(Registry registry, Catalogue catalogue) {
    this.registry = registry;
    this.catalogue = catalogue;
  }

  @POST
  @RolesAllowed({Roles.CATALOG_WRITE, Roles.PROMOS_WRITE, Roles.LOYALTY_WRITE})
  @Operation(
      summary =
          "Find which of these products and categories were deleted, and which gifts cannot be given")
  public Ok<List<Ware>> check(Wares asked) {
    registry.catchUp();
    boolean kept = !catalogue.products().snapshot().isEmpty();
    Set<String> products = catalogue.products().deletedAmong(ids(asked, WareType.PRODUCT));
    Set<String> categories =
        new HashSet<>(catalogue.categories().deletedAmong(ids(asked, WareType.CATEGORY)));
    if (!categories.isEmpty()) {
      // Products stay in a category that is deleted.
      categories.removeAll(catalogue.knownCategories());
    }
    Articles articles = catalogue.articles();
    return Ok.of(
        asked.goods().stream()
            .filter(
                ware ->
                    switch (ware.type()) {
                      case PRODUCT -> kept && products.contains(ware.id());
                      case CATEGORY -> kept && categories.contains(ware.id());
                      case GIFT ->
                          articles.ofProduct(ware.id()).stream()
                              .filter(variant -> variant.isOf(null, ware.variantId()))
                              .noneMatch(Article::active);
                      case GIFT_SKU ->
                          Stream.ofNullable(articles.withSku(ware.id())).noneMatch(Article::active);
                    })
            .toList());
  }

  private static List<String> ids(Wares asked, WareType type) {
    return asked.goods().stream().filter(ware -> ware.type() == type).map(Ware::id).toList();
  }
}
