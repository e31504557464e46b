package dev.mizan.console.admin.editor;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.lookup.Product;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.page.Pages;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a product that a price rule lowers now. Its form has the regular ones alone, since
 * a sale price is a rule.
 */
@StaffOnly
@Path("/console/product-sales/{id}")
public class ProductSalesResource {
  public record Rule(String id) {}

  public record Priced(
      String variantId,
      String currency,
      BigDecimal originalPrice,
      BigDecimal finalPrice,
      @Nullable Rule appliedPromotion) {}

  public record Prices(List<Priced> items) {}

  /**
   * @param variant null for a product's only one
   * @param ruleLink null for an account that may not open it
   */
  public record Sale(@Nullable String variant, Priced price, @Nullable String ruleLink) {}

  @CheckedTemplate(basePath = "admin/editor")
  static class Templates {
    static native TemplateInstance productSales(List<Sale> sales, boolean complete);
  }

  private final Api api;
  private final Settings settings;
  private final Visit visit;
  private final Pages pages;

  ProductSalesResource(Api api, Settings settings, Visit visit, Pages pages) {
    this.api = api;
    this.settings = settings;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String id) {
    Product product = api.get("/admin/products/{}", id).as(Product.class).orThrow();
    Map<String, Product.Variant> variants = new LinkedHashMap<>();
    product.variants().forEach(variant -> variants.put(variant.id(), variant));
    List<Sale> sales = new ArrayList<>();
    boolean complete = true;
    for (Map.Entry<String, List<Map<String, Object>>> cart : cartsOf(product).entrySet()) {
      Answer<Prices> answer =
          api.post("/pricing/cart")
              .body(Map.of("currency", cart.getKey(), "items", cart.getValue()))
              .as(Prices.class);
      // A product that is switched off is sold at no price.
      complete &= answer.refusal().filter(refusal -> !refusal.is("ITEM_UNAVAILABLE")).isEmpty();
      for (Priced price : answer.optional().map(Prices::items).orElse(List.of())) {
        if (price.finalPrice().compareTo(price.originalPrice()) < 0) {
          Product.Variant variant = Objects.requireNonNull(variants.get(price.variantId()));
          sales.add(new Sale(variants.size() == 1 ? null : variant.label(), price, linkTo(price)));
        }
      }
    }
    return pages.show(Templates.productSales(sales, complete));
  }

  /** For each currency, one unit of every variant that has a price in it. */
  private Map<String, List<Map<String, Object>>> cartsOf(Product product) {
    Map<String, List<Map<String, Object>>> carts = new LinkedHashMap<>();
    for (Product.Variant variant : product.variants()) {
      variant
          .prices()
          .forEach(
              price ->
                  carts
                      .computeIfAbsent(
                          Objects.requireNonNullElse(price.currency(), settings.currency()),
                          first -> new ArrayList<>())
                      .add(Map.of("variantId", variant.id(), "quantity", 1)));
    }
    return carts;
  }

  private @Nullable String linkTo(Priced price) {
    Rule rule = price.appliedPromotion();
    return rule == null || !visit.hasRole(PromotionKinds.RULES.role())
        ? null
        : PromotionKinds.RULES.link("edit", rule.id());
  }
}
