package dev.mizan.console.shop.catalogue;

import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.shop.quote.Item;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Products with their prices, for anybody. */
@Path("/shop")
public class CatalogueResource {
  private static final int PAGE_SIZE = 24;
  private static final int MOST_VARIANTS_SHOWN = 50;

  /** A product with the price of its first variant. */
  public record Card(Product product, Price price, long variants) {}

  public record Option(Product.Variant variant, Price price) {}

  record Items(List<Item> items) {}

  record Prices(List<Price> items) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance catalogue(
        List<Banner> banners, List<Card> cards, Form query, @Nullable String next);

    static native TemplateInstance product(Product product, List<Option> options);
  }

  private final Api api;
  private final Pages pages;
  private final Forms forms;
  private final String currency;

  CatalogueResource(Api api, Pages pages, Forms forms, Settings settings) {
    this.api = api;
    this.pages = pages;
    this.forms = forms;
    this.currency = settings.currency();
  }

  @GET
  public Response list() {
    Form query = forms.query();
    Listing<Product> products =
        api.get("/products")
            .query("q", query.text("q"))
            .query("categoryId", query.text("categoryId"))
            .query("cursor", query.text("cursor"))
            .query("limit", PAGE_SIZE)
            .listOf(Product.class)
            .orThrow();
    boolean isFrontPage =
        Stream.of("q", "categoryId", "cursor").allMatch(name -> query.text(name) == null);
    return pages.show(
        Templates.catalogue(
            isFrontPage ? banners() : List.of(), cards(products.items()), query, products.next()));
  }

  @GET
  @Path("/product")
  public Response product() {
    Product product =
        api.get("/products/{}", forms.query().value("id")).as(Product.class).orThrow();
    List<Option> options =
        product
            .soldIn(currency)
            .limit(MOST_VARIANTS_SHOWN)
            .map(variant -> new Option(variant, price(variant)))
            .toList();
    return pages.show(Templates.product(product, options));
  }

  private List<Banner> banners() {
    return api.get("/banners")
        .listOf(Banner.class)
        .optional()
        .map(Listing::items)
        .orElse(List.of());
  }

  private Price price(Product.Variant variant) {
    return api.get("/pricing/variant").query("variantId", variant.id()).as(Price.class).orThrow();
  }

  /** One call prices the whole page. */
  private List<Card> cards(List<Product> products) {
    List<Item> items =
        products.stream()
            .flatMap(product -> product.soldIn(currency).limit(1))
            .map(variant -> new Item(variant.id(), 1))
            .toList();
    if (items.isEmpty()) {
      return List.of();
    }
    List<Price> prices =
        api.post("/pricing/cart").body(new Items(items)).as(Prices.class).orThrow().items();
    return products.stream()
        .flatMap(
            product ->
                prices.stream()
                    .filter(price -> price.productId().equals(product.id()))
                    .map(price -> new Card(product, price, product.soldIn(currency).count())))
        .toList();
  }
}
