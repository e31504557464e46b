package dev.mizan.console.admin.kind;

import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import java.util.List;
import java.util.stream.Stream;

/** Every kind that the panel manages. */
public final class Kinds {
  public static final List<Kind> PROMOTIONS =
      List.of(
          PromotionKinds.RULES,
          PromotionKinds.CAMPAIGNS,
          PromotionKinds.COUPONS,
          PromotionKinds.OFFERS,
          PromotionKinds.GIFTS);

  public static final List<Kind> ALL =
      Stream.concat(
              PROMOTIONS.stream(),
              Stream.of(
                  ShopKinds.BANNERS,
                  PromotionKinds.GROUPS,
                  ShopKinds.CATEGORIES,
                  ShopKinds.CUSTOMERS,
                  ShopKinds.WEBHOOKS,
                  LoyaltyKinds.REWARDS,
                  LoyaltyKinds.CHALLENGES,
                  ShopKinds.PRODUCTS,
                  ShopKinds.DELIVERY_AREAS,
                  ShopKinds.PICKUP_POINTS,
                  ShopKinds.SETTINGS,
                  LoyaltyKinds.BONUSES,
                  LoyaltyKinds.SETTINGS))
          .toList();

  private Kinds() {}

  public static Kind named(String slug) {
    return ALL.stream()
        .filter(kind -> kind.slug().equals(slug))
        .findFirst()
        .orElseThrow(() -> new Refused(Failure.of(404, "NOT_FOUND")));
  }

  /** By the singular name that quotes and reports give it. */
  public static Kind ofPromotion(String kind) {
    return named(kind + "s");
  }
}
