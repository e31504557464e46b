package dev.mizan.system.quote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsIT extends ShopTest {
  private final String mug = product(100);
  private final String code = unique("CODE");

  @Test
  void aFieldThatWouldLimitNothingIsRefused() {
    assertThat(
            merchant
                .post(
                    "/admin/offers",
                    "{type: 'PERCENT_OFF', value: 5, buyQty: 2, productIds: [?]}",
                    mug)
                .invalidFields())
        .containsExactly("buyQty");
    assertThat(
            merchant
                .post(
                    "/admin/offers",
                    "{type: 'BUY_X_GET_Y', buyProductId: ?, getProductId: ?, budget: 10}",
                    mug,
                    mug)
                .invalidFields())
        .containsExactly("budget");
    assertThat(
            merchant
                .post(
                    "/admin/campaigns",
                    "{type: 'percent', value: 5, isActive: false, appliesTo: 'all', productIds: [?]}",
                    mug)
                .invalidFields())
        .containsExactly("productIds");
  }

  @Test
  void aFieldThatDoesNothingIsWarnedOf() {
    assertThat(
            warnings(
                merchant.patch("/admin/settings", "{currency: 'USD', timeZone: 'Asia/Jerusalem'}")))
        .containsExactly("FIELD_IGNORED currency");
  }

  @Test
  void whatWasReadCanBeSentBackWithoutAWarning() {
    String offer =
        "/admin/offers/"
            + createForThisTest(
                "/admin/offers", "{type: 'FREE_SHIPPING', maxDiscount: 3, categoryIds: [?]}", mug);
    assertThat(warnings(merchant.put(offer, merchant.get(offer).data()))).isEmpty();
  }

  @Test
  void whatTheShopLacksIsWarnedOf() {
    assertThat(
            created(
                "/admin/coupons",
                "{code: ?, type: 'fixed', value: 5, productIds: [?, 'no-such'], excludeCategoryIds: ['no-such']}",
                code,
                mug))
        .containsExactly("UNKNOWN_PRODUCT productIds", "UNKNOWN_CATEGORY excludeCategoryIds");
    assertThat(
            created(
                RULES,
                "{conditions: {variantId: 'no-such', brandId: 'no-such'}, effects: {giftSku: 'no-such'}}"))
        .containsExactly(
            "UNKNOWN_VARIANT conditions.variantId",
            "UNKNOWN_BRAND conditions.brandId",
            "UNKNOWN_SKU effects.giftSku");
    assertThat(created("/admin/banners", "{title: 'Sale', offerId: 'no-such'}"))
        .containsExactly("UNKNOWN_PROMOTION offerId");
    assertThat(
            warnings(
                merchant.put("/admin/gift-stock", "{productId: ?, onHand: 1}", unique("none"))))
        .containsExactly("UNKNOWN_PRODUCT productId");
  }

  @Test
  void aGiftIsWarnedOfUntilItHasStock() {
    String gift = "{giftProductId: ?, giftVariantId: ?, requiredProductId: ?}";
    String rule = "{conditions: {productId: ?}, effects: {giftSku: ?}}";
    assertThat(created("/admin/gifts", gift, mug, mug, mug))
        .containsExactly("GIFT_WITHOUT_STOCK giftProductId");
    assertThat(created(RULES, rule, mug, mug))
        .containsExactly("GIFT_WITHOUT_STOCK effects.giftSku");

    merchant.put("/admin/gift-stock", "{productId: ?, variantId: ?, onHand: 5}", mug, mug).data();

    assertThat(created("/admin/gifts", gift, mug, mug, mug)).isEmpty();
    assertThat(created(RULES, rule, mug, mug)).isEmpty();
  }

  @Test
  void campaignsThatRunAtOnceAreWarnedOf() {
    String campaign =
        "{type: 'percent', value: 5, productIds: [?], priority: ?, schedule: {days: [?], from: ?, to: ?}}";
    assertThat(created("/admin/campaigns", campaign, mug, 50, "FRI", "22:00", "02:00")).isEmpty();
    assertThat(created("/admin/campaigns", campaign, mug, 10, "SAT", "02:00", "03:00")).isEmpty();
    assertThat(created("/admin/campaigns", campaign, mug, 20, "SAT", "01:00", "04:00"))
        .containsExactly("DISPLACED_BY_CAMPAIGN priority", "DISPLACES_CAMPAIGN priority");
  }

  @Test
  void aCouponThatGivesItsCodeUpNamesTheRuleThatStops() {
    createForThisTest(
        RULES, "{conditions: {couponCode: ?, productId: ?}, effects: {percentOff: 50}}", code, mug);
    String coupon =
        "/admin/coupons/"
            + merchant
                .post("/admin/coupons", "{code: ?, type: 'fixed', value: 0, usageLimit: 1}", code)
                .id();

    assertThat(warnings(merchant.patch(coupon, "{code: ?}", unique("OTHER"))))
        .containsExactly("PROMOTION_STOPPED code");
    assertThat(warnings(merchant.patch(coupon, "{code: ?}", code))).isEmpty();
    assertThat(warnings(merchant.delete(coupon))).containsExactly("PROMOTION_STOPPED code");
  }

  @Test
  void aCheckThatCannotBeMadeFailsNoWrite() {
    Part gifts = SANDBOX.part("gift-inventory-service");
    afterThisTest(gifts::awaitReady);
    afterThisTest(gifts::resume);
    gifts.freeze();

    assertThat(
            created(
                "/admin/offers",
                "{type: 'BUY_X_GET_Y', buyProductId: ?, getProductId: ?}",
                mug,
                mug))
        .containsExactly("NOT_CHECKED getProductId");
  }

  private List<String> created(String collection, String body, Object... values) {
    Response answer = merchant.post(collection, body, values);
    afterThisTest(() -> merchant.delete(collection + "/" + answer.id()));
    return warnings(answer);
  }

  private static List<String> warnings(Response answer) {
    answer.data();
    return answer
        .json()
        .required("warnings")
        .valueStream()
        .map(warning -> warning.get("code").asText() + " " + warning.get("field").asText())
        .toList();
  }
}
