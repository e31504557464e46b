package dev.mizan.pricing.report;

import dev.mizan.contracts.claims.GiftClaim;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.order.store.PastOrders;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one promotion has given away since it was made, net of refunds. */
public record PromotionCost(
    String id,
    Currency currency,
    @Schema(description = "Confirmed, and neither cancelled nor wholly refunded") long orders,
    @Schema(description = "Waived shipping included") BigDecimal discount,
    long discountMinor,
    @Schema(description = "The orders' whole totals") BigDecimal revenue,
    long revenueMinor,
    @Schema(
            description =
                "All that went with its orders, whichever promotion gave them. A refund brings no gift back, so wholly refunded orders count here")
        List<GivenGift> gifts) {

  public record GivenGift(String productId, @Nullable String variantId, long qty) {}

  static PromotionCost of(String id, Currency currency, Shop shop, PastOrders past) {
    Tally tally = new Tally(currency, shop.zone());
    Map<GiftKey, Long> gifts = new TreeMap<>(GiftKey.ORDER);
    past.forEachSaleWith(
        id,
        sale -> {
          GiftClaim given = sale.claims().gifts();
          tally.add(sale);
          if (given != null && sale.purchase().currency().equals(currency)) {
            given.gifts().forEach(item -> gifts.merge(item.gift(), item.quantity(), Long::sum));
          }
        });
    PromotionsReport.Figures all = tally.totalOf(id);
    return new PromotionCost(
        id,
        currency,
        all.orders(),
        all.discount(),
        all.discountMinor(),
        all.revenue(),
        all.revenueMinor(),
        gifts.entrySet().stream()
            .map(
                gift ->
                    new GivenGift(
                        gift.getKey().productId(), gift.getKey().variantId(), gift.getValue()))
            .toList());
  }
}
