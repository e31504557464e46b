package dev.mizan.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.facts.Counts;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.facts.RuleSelection;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.GiftRule;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.form.Rule;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.GiftTerms;
import dev.mizan.engine.promotion.Group;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.verdict.Verdict;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A shop written in the admin API's own JSON, with bare keys and single quotes. A promotion's id is
 * its name, and each is newer than the one before.
 */
public final class TestShop implements Articles {
  public static final Shop SHOP =
      new Shop(Currency.getInstance("ILS"), ZoneId.of("Asia/Jerusalem"));
  public static final Instant NOW = Instant.parse("2026-06-10T09:00:00Z");

  private final List<Article> articles = new ArrayList<>();
  private final List<Terms> promotions = new ArrayList<>();
  private final List<GiftFacts.Stock> stock = new ArrayList<>();
  private final Map<String, Long> taken = new HashMap<>();
  public List<Lines.Entry> entries = new ArrayList<>();
  public CouponFacts.Usage usage = CouponFacts.Usage.NONE;
  public Currency currency = SHOP.currency();
  public AccountType account = AccountType.RETAIL;
  public VatRate vatRate = new VatRate(180_000);
  public boolean vatIncluded = true;
  public RuleSelection selection = RuleSelection.SAVING;
  public DeclineGifts declineGifts = DeclineGifts.NONE;
  public Integer maxGiftQuantity;

  public void orderedBefore(int orders) {
    customer = customer.with(new Customer.History(orders, BigDecimal.ZERO, null, orders));
  }

  public Customer customer = Customer.UNKNOWN;
  public String customerId = "customer";
  public OrderFacts order = OrderFacts.NONE;
  public final List<CouponCode> codes = new ArrayList<>();
  private final Map<CouponCode, CouponCode> standsFor = new HashMap<>();
  private final Map<String, String> parents = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Long> counted = new HashMap<>();
  private long shippingFee;
  private Instant at = NOW;

  /** Stocks a product of one variant, both named {@code id}, and puts it in the cart. */
  public TestShop line(String id, String price, long quantity) {
    return line(id, price, quantity, "");
  }

  public TestShop line(String id, String price, long quantity, String moreFields) {
    entries.add(new Lines.Entry(id, null, quantity));
    return product(id, price, moreFields);
  }

  public TestShop product(String id, String price, String moreFields) {
    return product(
        Forms.json(
            "{%s id:'%s', title:'%2$s', variants:[{id:'%2$s', sku:'SKU-%2$s', prices:[{amount:%s}]}]}"
                .formatted(moreFields.isEmpty() ? "" : moreFields + ",", id, price)));
  }

  public TestShop product(JsonNode product) {
    for (JsonNode variant : product.get("variants")) {
      Map<Currency, Article.Price> prices = new HashMap<>();
      for (JsonNode price : variant.get("prices")) {
        Currency unit = Currency.getInstance(price.path("currency").asText("ILS"));
        prices.put(
            unit,
            new Article.Price(
                minor(price.get("amount"), unit),
                minor(price.get("wholesaleAmount"), unit),
                price.has("floorAmount") ? minor(price.get("floorAmount"), unit) : 0));
      }
      articles.add(
          new Article(
              product.get("id").asText(),
              variant.get("id").asText(),
              variant.path("sku").textValue(),
              product.path("categoryId").textValue(),
              Stream.concat(
                      Stream.ofNullable(product.path("categoryId").textValue()),
                      product.path("categoryIds").valueStream().map(JsonNode::asText))
                  .distinct()
                  .toList(),
              attributes(product, variant),
              product.path("brandId").textValue(),
              product.path("sellerId").textValue(),
              Titles.of(
                  product.path("title").textValue(),
                  product.path("titleHe").textValue(),
                  product.path("titleAr").textValue(),
                  ""),
              product.hasNonNull("vatRate")
                  ? VatRate.of(product.get("vatRate").decimalValue())
                  : null,
              product.path("isActive").asBoolean(true),
              prices,
              null));
    }
    return this;
  }

  /** A later owner's wins. */
  public static Map<String, Value> attributes(JsonNode... owners) {
    Map<String, Value> all = new HashMap<>();
    for (JsonNode owner : owners) {
      owner
          .path("attributes")
          .forEachEntry(
              (name, value) -> all.put(name, Forms.JSON.convertValue(value, Value.class)));
    }
    return all;
  }

  public TestShop category(String id, String parentId) {
    parents.put(id, parentId);
    return this;
  }

  public TestShop group(String id, Integer max, String... notWith) {
    groups.add(new Group(id, max, List.of(notWith)));
    return this;
  }

  /** Counts the present cart against the limits, as its order would. */
  public TestShop buy() {
    quote().quotas().forEach(use -> counted.merge(use.quota().pool(), use.amount(), Long::sum));
    return this;
  }

  @Override
  public String parentOf(String categoryId) {
    return parents.get(categoryId);
  }

  private static Long minor(JsonNode amount, Currency unit) {
    return amount == null || amount.isNull()
        ? null
        : Money.ofMajor(amount.decimalValue(), unit).minor();
  }

  public TestShop rule(String json) {
    return promotion(Forms.read(json, Rule.class));
  }

  public TestShop campaign(String json) {
    return promotion(Forms.read(json, Campaign.class));
  }

  public TestShop coupon(String json) {
    return promotion(Forms.read(json, Coupon.class));
  }

  public TestShop offer(String json) {
    return promotion(Forms.read(json, Offer.class));
  }

  public TestShop gift(String json) {
    return promotion(Forms.read(json, GiftRule.class));
  }

  private TestShop promotion(PromotionForm<?> promotion) {
    String id = promotion.name() == null ? "#" + promotions.size() : promotion.name();
    promotions.add(promotion.terms(id, Instant.EPOCH.plusSeconds(promotions.size()), SHOP));
    return this;
  }

  public TestShop stock(String productId, String variantId, long available) {
    stock.add(new GiftFacts.Stock(new GiftKey(productId, variantId), available));
    return this;
  }

  public TestShop taken(String promotionId, long amount) {
    taken.put(promotionId, amount);
    return this;
  }

  public TestShop used(long uses, long customerUses, long budgetTaken) {
    usage = new CouponFacts.Usage(uses, customerUses, budgetTaken, false, false, false);
    return this;
  }

  public TestShop enter(String... typed) {
    codes.clear();
    Stream.of(typed).map(CouponCode::new).distinct().forEach(codes::add);
    return this;
  }

  public TestShop enterSingleUse(String typed, String ownCode) {
    standsFor.put(new CouponCode(typed), new CouponCode(ownCode));
    return enter(typed);
  }

  public TestShop shipping(long fee) {
    shippingFee = fee;
    return this;
  }

  public TestShop at(String instant) {
    at = OffsetDateTime.parse(instant).toInstant();
    return this;
  }

  public TestShop with(Consumer<TestShop> change) {
    change.accept(this);
    return this;
  }

  public Cart cart() {
    Lines lines = Lines.of(entries, this, currency, account);
    assertThat(lines.unavailable()).isEmpty();
    return new Cart(
        currency,
        lines.lines(),
        customerId,
        account,
        List.copyOf(codes),
        shippingFee,
        declineGifts,
        order);
  }

  public Facts facts() {
    List<CouponTerms> coupons = all(CouponTerms.class);
    List<CouponFacts.Opened> opened =
        codes.stream()
            .map(
                code ->
                    new CouponFacts.Opened(
                        coupons.stream()
                            .filter(
                                coupon -> coupon.code().equals(standsFor.getOrDefault(code, code)))
                            .findAny()
                            .orElse(null),
                        usage))
            .toList();
    Counts counts = new Counts(counted, false);
    return new Facts(
        new PromotionFacts(
            all(RuleTerms.class),
            all(CampaignTerms.class),
            all(OfferTerms.class),
            taken,
            0,
            groups,
            counts),
        CouponFacts.of(
            opened,
            coupons.stream()
                .filter(coupon -> opened.stream().noneMatch(it -> coupon.equals(it.coupon())))
                .toList(),
            counts),
        new GiftFacts(all(GiftTerms.class), stock, counts),
        customer,
        this,
        new Policy(
            vatRate, vatIncluded, selection, maxGiftQuantity, SHOP.zone(), Schedule.Day.SUN));
  }

  public Quote quote() {
    return Pipeline.quote(cart(), facts(), at);
  }

  public Quote explain() {
    return Pipeline.explain(cart(), facts(), at);
  }

  public CouponStatus standing() {
    return Pipeline.standing(cart(), facts(), at).get(0);
  }

  public Verdict verdictOn(String id) {
    List<Judged> found = explain().verdicts().stream().filter(it -> it.id().equals(id)).toList();
    assertThat(found).hasSize(1);
    return found.get(0).verdict();
  }

  public void shufflePromotions(Random random) {
    Collections.shuffle(promotions, random);
  }

  public int promotionCount() {
    return promotions.size();
  }

  private <T> List<T> all(Class<T> kind) {
    return promotions.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Override
  public Article variant(String variantId) {
    return articles.stream()
        .filter(it -> it.variantId().equals(variantId))
        .findAny()
        .map(it -> it.withAncestors(this::parentOf))
        .orElse(null);
  }

  @Override
  public Article withSku(String sku) {
    return articles.stream().filter(it -> sku.equals(it.sku())).findAny().orElse(null);
  }

  @Override
  public List<Article> ofProduct(String productId) {
    return articles.stream()
        .filter(it -> it.productId().equals(productId))
        .map(it -> it.withAncestors(this::parentOf))
        .toList();
  }
}
