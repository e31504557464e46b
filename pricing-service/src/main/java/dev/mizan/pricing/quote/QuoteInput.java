package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.shipping.Delivery;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cart that is ready to be priced, with the catalogue and the settings that it was read against.
 *
 * @param delivery null where only unit prices or a code are asked about
 * @param freedOrderId an unpaid order whose holds count as free
 * @param explainIds null for a plain quote; see {@link FactsQuery}
 */
public record QuoteInput(
    Cart cart,
    @Nullable Delivery delivery,
    Articles catalogue,
    Policy policy,
    Instant at,
    @Nullable String freedOrderId,
    @Nullable Set<String> explainIds,
    Asker asker) {

  public QuoteInput(
      Cart cart,
      @Nullable Delivery delivery,
      Articles catalogue,
      Policy policy,
      Instant at,
      @Nullable String freedOrderId,
      @Nullable Set<String> explainIds) {
    this(cart, delivery, catalogue, policy, at, freedOrderId, explainIds, Asker.PLAIN);
  }

  public QuoteInput askedBy(Asker other) {
    return new QuoteInput(cart, delivery, catalogue, policy, at, freedOrderId, explainIds, other);
  }

  QuoteInput forAGuest() {
    return new QuoteInput(
        cart.asGuest(), delivery, catalogue, policy, at, freedOrderId, explainIds, asker);
  }

  public QuoteInput freeing(@Nullable String orderId) {
    return new QuoteInput(cart, delivery, catalogue, policy, at, orderId, explainIds, asker);
  }

  /** The same, perhaps at another instant, to be answered with every promotion's verdict. */
  public QuoteInput explained(@Nullable Instant when, Set<String> ids) {
    return new QuoteInput(
        cart, delivery, catalogue, policy, when == null ? at : when, freedOrderId, ids, asker);
  }

  /** False on a product's page, and where only a code is checked. */
  boolean hasACart() {
    return delivery != null;
  }

  boolean needsGiftFacts() {
    return explainIds != null || (delivery != null && cart.declineGifts() != DeclineGifts.ALL);
  }

  Quote decide(Facts facts) {
    return explainIds == null ? Pipeline.quote(cart, facts, at) : Pipeline.explain(cart, facts, at);
  }

  FactsQuery query(
      List<CouponCode> codes,
      List<String> segments,
      Set<String> groupIds,
      @Nullable Long everConfirmed) {
    int room = cart.lines().size() * 2;
    Set<String> variants = new HashSet<>(room);
    Set<String> products = new HashSet<>(room);
    Set<String> categories = new HashSet<>();
    Set<String> brands = new HashSet<>();
    for (Line line : cart.lines()) {
      Article article = line.article();
      variants.add(article.variantId());
      products.add(article.productId());
      categories.addAll(article.categories());
      if (article.brandId() != null) {
        brands.add(article.brandId());
      }
    }
    return new FactsQuery(
        at,
        variants,
        products,
        categories,
        brands,
        codes.isEmpty() ? null : codes.get(0),
        cart.customerId(),
        freedOrderId,
        explainIds,
        new FactsQuery.Language(
            Levelled.CURRENT,
            codes.isEmpty() ? codes : codes.subList(1, codes.size()),
            segments,
            cart.order().channel(),
            cart.order().storeId(),
            groupIds,
            policy.weekStartsOn(),
            everConfirmed));
  }
}
