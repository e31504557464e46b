package dev.mizan.console.admin.overview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.stock.GiftKey;
import dev.mizan.console.api.Api;
import dev.mizan.console.page.Pages;
import dev.mizan.console.settings.Settings;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What one promotion has cost so far, for its page. */
@StaffOnly
@Path("/console/cost/{slug}/{id}")
public class CostResource {
  public record Cost(
      String currency, long orders, BigDecimal discount, BigDecimal revenue, List<Given> gifts) {}

  public record Given(String productId, @Nullable String variantId, long qty) {}

  /**
   * @param worth at today's list price, where the catalogue has one
   */
  public record Gifts(long units, @Nullable BigDecimal worth) {}

  @CheckedTemplate(basePath = "admin/overview")
  static class Templates {
    static native TemplateInstance cost(@Nullable Cost cost, @Nullable Gifts gifts);
  }

  private final Api api;
  private final Store store;
  private final Lookups lookups;
  private final Settings settings;
  private final Pages pages;

  CostResource(Api api, Store store, Lookups lookups, Settings settings, Pages pages) {
    this.api = api;
    this.store = store;
    this.lookups = lookups;
    this.settings = settings;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String slug, @RestPath String id) {
    JsonNode promotion = store.read(Kinds.named(slug), id).orThrow();
    Cost cost =
        api.get("/admin/reports/promotions/{}", id)
            .query(
                "currency",
                promotion.path("currency").asText(promotion.at("/conditions/currency").asText("")))
            .as(Cost.class)
            .optional()
            .orElse(null);
    return pages.show(
        Templates.cost(
            cost,
            cost == null
                ? null
                : lookups.giftOf(promotion).map(gift -> gifts(gift, cost)).orElse(null)));
  }

  private Gifts gifts(GiftKey gift, Cost cost) {
    long units =
        cost.gifts().stream()
            .filter(given -> gift.equals(new GiftKey(given.productId(), given.variantId())))
            .mapToLong(Given::qty)
            .sum();
    return new Gifts(
        units,
        lookups.product(gift.productId()).stream()
            .flatMap(product -> product.variants().stream())
            .filter(variant -> gift.variantId() == null || variant.id().equals(gift.variantId()))
            .flatMap(variant -> variant.prices().stream())
            .filter(
                price ->
                    cost.currency()
                        .equals(Objects.requireNonNullElse(price.currency(), settings.currency())))
            .findFirst()
            .map(price -> price.amount().multiply(BigDecimal.valueOf(units)))
            .orElse(null));
  }
}
