package dev.mizan.pricing.checkout;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.GiftClaim;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.claims.PromotionsClaim;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.points.PointsPayment;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Names;
import dev.mizan.engine.quote.QuotaUse;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.order.model.Claims;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Placement;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.web.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads out of a quote what its order keeps, and what it must hold. Pure. */
public final class Purchases {
  private Purchases() {}

  public static Order order(String id, Placement placement, Priced priced) {
    return Order.begin(id, placement, of(priced), claims(priced));
  }

  private static Purchase of(Priced priced) {
    Cart cart = priced.cart();
    List<CouponCode> codes = cart.codes();
    Quote quote = priced.quote();
    return new Purchase(
        quote.currency(),
        IntStream.range(0, quote.lines().size())
            .mapToObj(i -> line(quote.lines().get(i), cart.lines().get(i)))
            .sorted(Comparator.comparing(Purchase.Line::key, CodePoints.ORDER))
            .toList(),
        quote.shipping().total(),
        quote.shipping().vat(),
        quote.total(),
        quote.vat(),
        points(priced),
        quote.applied().stream().map(judged -> applied(judged, quote)).toList(),
        new Purchase.Request(
            cart.accountType(),
            codes.isEmpty() ? null : codes.get(0),
            quote.shipping().listedFee(),
            cart.declineGifts() == DeclineGifts.ALL,
            codes.size() > 1 ? List.copyOf(codes.subList(1, codes.size())) : null,
            cart.order().channel(),
            cart.order().storeId()),
        priced.tender().cardClaims());
  }

  private static Purchase.Points points(Priced priced) {
    PointsPayment payment = priced.tender().payment();
    return new Purchase.Points(payment.used(), payment.value(), priced.tender().settingsVersion());
  }

  static Claims claims(Priced priced) {
    Quote quote = priced.quote();
    long points = points(priced).used();
    List<CardClaim> cards = priced.tender().cardClaims();
    return new Claims(
        points == 0 && cards == null ? null : new PointsClaim(points, cards),
        promotions(quote),
        quote.gifts().isEmpty() ? null : gifts(quote),
        coupon(quote),
        quote.quotas().isEmpty() ? null : quote.quotas().stream().map(Purchases::limit).toList());
  }

  private static LimitClaim limit(QuotaUse use) {
    Holder holder =
        switch (use.kind()) {
          case RULE, CAMPAIGN, OFFER -> Holder.PROMOTIONS;
          case COUPON -> Holder.COUPON;
          case GIFT -> Holder.GIFT_INVENTORY;
        };
    return new LimitClaim(
        holder, use.quota().pool(), use.amount(), use.quota().max(), use.quota().perCustomer());
  }

  static GiftClaim gifts(Quote quote) {
    return new GiftClaim(
        quote.gifts().stream().map(gift -> new GiftClaim.Item(gift.key(), gift.qty())).toList());
  }

  private static @Nullable PromotionsClaim promotions(Quote quote) {
    Set<String> rules = new TreeSet<>();
    List<PromotionsClaim.Spend> campaigns = new ArrayList<>();
    List<PromotionsClaim.Spend> offers = new ArrayList<>();
    for (Judged judged : quote.applied()) {
      if (judged.terms() instanceof OfferTerms offer && offer.type() == OfferType.MANUAL) {
        continue;
      }
      switch (judged.kind()) {
        case RULE -> rules.add(judged.id());
        case CAMPAIGN -> campaigns.add(new PromotionsClaim.Spend(judged.id(), judged.discount()));
        case OFFER -> offers.add(new PromotionsClaim.Spend(judged.id(), judged.discount()));
        case COUPON, GIFT -> {}
      }
    }
    return rules.isEmpty() && campaigns.isEmpty() && offers.isEmpty()
        ? null
        : new PromotionsClaim(rules, campaigns, offers, quote.currency());
  }

  private static @Nullable CouponClaim coupon(Quote quote) {
    List<CouponClaim> all = new ArrayList<>();
    for (EnteredCode entered : quote.codes()) {
      if (entered.coupon() != null && entered.takesUse()) {
        all.add(
            new CouponClaim(
                entered.coupon().header().id(),
                entered.code(),
                entered.discount(),
                quote.currency()));
      }
    }
    return all.isEmpty() ? null : CouponClaim.of(all);
  }

  private static Purchase.Line line(QuotedLine line, Line asked) {
    Article article = line.article();
    return new Purchase.Line(
        line.article().variantId(),
        line.article().productId(),
        line.article().sellerId(),
        line.quantity(),
        line.basePrice(),
        line.rule() == null ? null : line.rule().header().id(),
        Exact.times(line.basePrice() - line.unitPrice(), line.quantity()),
        line.discounts(),
        line.total(),
        line.vat(),
        asked.id() == null
            ? null
            : new Purchase.Sent(
                asked.id(),
                article.categories(),
                article.brandId(),
                Json.write(article.attributes()),
                asked.floor()));
  }

  private static Purchase.Applied applied(Judged judged, Quote quote) {
    Optional<AppliedOffer> offer =
        quote.offers().stream()
            .filter(
                each ->
                    judged.kind() == Kind.OFFER && each.terms().header().id().equals(judged.id()))
            .findAny();
    String shopperName = Names.forShopper(judged.terms(), quote.codes());
    return new Purchase.Applied(
        judged.kind(),
        judged.id(),
        judged.name(),
        judged.discount(),
        offer.map(AppliedOffer::shippingWaived).orElse(0L),
        offer
            .filter(each -> each.discount() > 0 && each.discount() < quote.discounts().offer())
            .map(AppliedOffer::parts)
            .or(() -> partsOfACoupon(judged, quote))
            .orElse(null),
        judged.kind() == Kind.COUPON || !Objects.equals(shopperName, judged.name())
            ? shopperName
            : null);
  }

  private static Optional<List<Long>> partsOfACoupon(Judged judged, Quote quote) {
    return quote.codes().stream()
        .filter(
            code ->
                code.coupon() != null
                    && code.coupon().header().id().equals(judged.id())
                    && code.discount() > 0
                    && code.discount() < quote.discounts().coupon())
        .findAny()
        .map(EnteredCode::parts);
  }
}
