package dev.mizan.pricing.prices;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.pipeline.AdvertisedDeals;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.lowest.LowestPrices;
import dev.mizan.pricing.quote.LinesReader;
import dev.mizan.pricing.quote.QuoteScheduler;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/pricing")
@Tag(name = "Public pricing")
@Singleton
@Refuses({"413 TOO_LARGE", "429 RATE_LIMITED"})
public final class PricingResource {

  public record VariantQuery(
      @ShopId @Nullable String variantId,
      @ShopId @Nullable String productId,
      @JsonAlias("qty") @Min(1) @Max(Item.MAX_QUANTITY) @Default("1") int quantity,
      @Nullable Currency currency,
      @Nullable AccountType accountType,
      @Nullable CouponCode couponCode)
      implements Body.Storefront, PublicPrices.Asking {

    @Override
    public void check(Problems problems, Shop shop) {
      item().check(problems, shop);
    }

    Item item() {
      return new Item(variantId, productId, quantity);
    }
  }

  public record CartQuery(
      @Size(max = Item.MAX_LINES) List<Item> items,
      @Nullable Currency currency,
      @Nullable AccountType accountType,
      @Nullable CouponCode couponCode)
      implements Body.Storefront, PublicPrices.Asking {}

  public record CodeQuery(
      CouponCode code, @Nullable Currency currency, @Nullable AccountType accountType)
      implements Body.Storefront, PublicPrices.Asking {

    @Override
    public CouponCode couponCode() {
      return code;
    }
  }

  public record VariantPrice(
      @JsonUnwrapped UnitPrice unit,
      @JsonUnwrapped Reduction reduction,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CodeCheck coupon,
      List<DealName> deals) {}

  private final PublicPrices prices;
  private final LowestPrices lowestPrices;
  private final Binder binder;
  private final QuoteScheduler scheduler;

  PricingResource(
      PublicPrices prices, LowestPrices lowestPrices, Binder binder, QuoteScheduler scheduler) {
    this.lowestPrices = lowestPrices;
    this.prices = prices;
    this.binder = binder;
    this.scheduler = scheduler;
  }

  @GET
  @Path("/variant")
  @PermitAll
  @Operation(summary = "Price one variant, by the price rules alone")
  @QueryOf(VariantQuery.class)
  @Refuses({"400 ITEM_UNAVAILABLE", "404 NOT_FOUND"})
  public Uni<Ok<VariantPrice>> variant(UriInfo uri) {
    return price(binder.query(uri.getQueryParameters(), VariantQuery.class));
  }

  @GET
  @Path("/variant/{variantId}")
  @PermitAll
  @Operation(summary = "Price the variant in the path, by the price rules alone")
  @QueryOf(VariantQuery.class)
  @Refuses({"400 ITEM_UNAVAILABLE", "404 NOT_FOUND"})
  public Uni<Ok<VariantPrice>> variantInPath(@RestPath String variantId, UriInfo uri) {
    return price(binder.query(with(uri, "variantId", variantId), VariantQuery.class));
  }

  @POST
  @Path("/cart")
  @PermitAll
  @Operation(summary = "Price a list of items, by the price rules alone")
  @Refuses({"400 CART_EMPTY", "400 ITEM_UNAVAILABLE"})
  public Uni<Ok<CartPrices>> cart(CartQuery query) {
    return prices.ask(LinesReader.of(query.items()), query).chain(this::cartPrices).map(Ok::of);
  }

  @GET
  @Path("/coupon/{code}")
  @PermitAll
  @Operation(summary = "Check a public code. A secret one belongs in the body of a POST")
  @QueryOf(CodeQuery.class)
  public Uni<Ok<CodeCheck>> coupon(@RestPath String code, UriInfo uri) {
    return anyCode(binder.query(with(uri, "code", code), CodeQuery.class));
  }

  @POST
  @Path("/coupon")
  @PermitAll
  @Operation(summary = "Check any code, a single-use or personal one too")
  public Uni<Ok<CodeCheck>> anyCode(CodeQuery query) {
    return prices
        .ask(LinesReader.none(), query)
        .map(answer -> Ok.of(Objects.requireNonNull(answer.code())));
  }

  private Uni<Ok<VariantPrice>> price(VariantQuery query) {
    return prices
        .ask(LinesReader.only(query.item()), query)
        .chain(this::cartPrices)
        .map(
            cart ->
                Ok.of(
                    new VariantPrice(
                        cart.items().get(0).unit(),
                        cart.items().get(0).reduction(),
                        cart.coupon(),
                        cart.items().get(0).deals())));
  }

  private Uni<CartPrices> cartPrices(PublicPrices.Answer answer) {
    record Listed(Quote quote, List<List<OfferTerms>> deals) {}
    Cart cart = answer.input().cart();
    Facts facts = answer.facts();
    Instant at = answer.input().at();
    return scheduler
        .price(
            cart,
            facts,
            () -> {
              Quote quote = answer.quote();
              return new Listed(quote, AdvertisedDeals.of(cart, quote, facts, at));
            })
        .chain(
            listed ->
                lowestPrices
                    .of(listed.quote(), cart.accountType(), facts.promotions().revision(), at)
                    .map(
                        lowest ->
                            CartPrices.of(listed.quote(), lowest, listed.deals(), answer.code())));
  }

  private static Map<String, List<String>> with(UriInfo uri, String name, String fromPath) {
    Map<String, List<String>> parameters = new HashMap<>(uri.getQueryParameters());
    parameters.put(name, List.of(fromPath));
    return parameters;
  }
}
