package dev.mizan.console.admin.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.State;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.overview.Promotions;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.stock.GiftKey;
import dev.mizan.console.admin.stock.Stock;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds what runs now and next, and what needs a look: budgets near their end, and gifts without
 * stock.
 */
@Singleton
record Watch(Api api, Promotions promotions, Lookups lookups) {
  private static final int MOST_LISTED = 6;

  /** Each offer and price rule with a gift costs a call or two. */
  private static final int MOST_STOCK_CHECKS = 50;

  Warnings look() {
    Promotions.Found found = promotions.switchedOn();
    List<Shown> live =
        found.all().stream()
            .filter(
                shown ->
                    shown.state() == State.LIVE
                        && !shown.document().path("type").asText().equals("unlock"))
            .toList();
    List<Shown> coming =
        found.all().stream()
            .filter(shown -> shown.state() == State.SCHEDULED)
            .sorted(Comparator.comparing(shown -> Objects.requireNonNull(shown.item().startAt())))
            .limit(MOST_LISTED)
            .toList();
    List<Shown> budgets =
        found
            .withParts()
            .filter(shown -> shown.state() != State.ENDED && shown.item().isNearlySpent())
            .sorted(Comparator.comparingInt(shown -> -shown.item().budgetPercent()))
            .limit(MOST_LISTED)
            .toList();
    boolean complete = found.complete();
    List<Warnings.EmptyShelf> shelves = new ArrayList<>();
    Map<GiftKey, Boolean> empty = new HashMap<>();
    int checks = 0;
    for (Shown each : found.withParts().filter(shown -> shown.state() == State.LIVE).toList()) {
      if (!givesGift(each.document())) {
        continue;
      }
      Long known = each.item().availableStock();
      if (known == null && ++checks > MOST_STOCK_CHECKS) {
        complete = false;
        continue;
      }
      lookups
          .giftOf(each.document())
          .filter(gift -> known == null ? empty.computeIfAbsent(gift, this::isEmpty) : known <= 0)
          .ifPresent(
              gift ->
                  shelves.add(
                      new Warnings.EmptyShelf(
                          each, lookups.of(Source.PRODUCT, gift.productId()), gift)));
    }
    return new Warnings(
        budgets,
        shelves,
        complete,
        live.stream().limit(MOST_LISTED / 2).toList(),
        live.size(),
        coming);
  }

  private static boolean givesGift(JsonNode promotion) {
    return promotion.hasNonNull("giftProductId")
        || promotion.path("type").asText().equals("BUY_X_GET_Y")
        || promotion.path("effects").hasNonNull("giftSku");
  }

  private boolean isEmpty(GiftKey gift) {
    return Listing.all(
            () -> api.get("/admin/gift-stock").query("productId", gift.productId()), Stock.class)
        .optional()
        .filter(
            page ->
                page.items().stream()
                    .noneMatch(stock -> stock.gift().equals(gift) && stock.available() > 0))
        .isPresent();
  }
}
