package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PublicPricingIT extends ShopTest {

  @Test
  void aVariantIsPricedByTheRulesAloneAndRevealsNoCodeOrCount() {
    String id = product("10.50");
    String code = unique("VIP");
    createForThisTest("/admin/campaigns", "{type: 'percent', value: 50}");
    String rule =
        createForThisTest(
            RULES,
            "{name: 'Pair', maxUses: 9, conditions: {productId: ?, minQty: 2, couponCode: ?},"
                + " effects: {percentOff: 15, badge: 'Sale'}}",
            id,
            code);

    JsonNode price = anonymous.get("/pricing/variant/" + id + "?qty=2&couponCode=" + code).data();

    assertHas(
        price,
        "{variantId: ?, currency: 'ILS', originalPrice: 10.5, finalPrice: 8.93, discount: 1.57,"
            + " discountPercentage: 14.95, badge: 'Sale', giftSku: null,"
            + " coupon: {valid: true, appliesAt: 'item'}}",
        id);
    assertThat(price.get("appliedPromotion")).isEqualTo(Json.of("{id: ?, name: 'Pair'}", rule));
    assertHas(
        anonymous.get("/pricing/variant?quantity=2&variantId=" + id).data(),
        "{finalPrice: 10.5, discountPercentage: 0, appliedPromotion: null}");
  }

  @Test
  void aListOfItemsNamesEachRuleOnceAndSaysThatACouponWaitsForCheckout() {
    String mug = product(10);
    String pen = product(2);
    String code = unique("TEN");
    String rule = createForThisTest(RULES, "{effects: {amountOff: 1}}");
    createForThisTest(
        "/admin/coupons", "{code: ?, type: 'fixed', value: 10, minOrderTotal: 500}", code);
    SANDBOX.settleDefinitions();

    assertHas(
        anonymous
            .post(
                "/pricing/cart",
                "{couponCode: ?, items: [{variantId: ?, qty: 2}, {productId: ?, quantity: 3}]}",
                code,
                mug,
                pen)
            .data(200),
        "{subtotal: 26, total: 21, totalDiscount: 5, totalSavings: 5, appliedPromotions: [{id: ?}],"
            + " items: [{finalPrice: 9, quantity: 2, lineTotal: 18}, {lineTotal: 3}], coupon:"
            + " {valid: true, appliesAt: 'checkout', type: 'fixed', value: 10, minOrderTotal: 500,"
            + " maxDiscount: null}}",
        rule);
  }

  @Test
  void aCodeIsFoundHoweverItIsTypedAndAnInvalidOneShowsNoTerms() {
    String code = unique("été");
    createForThisTest(
        "/admin/coupons", "{code: ?, type: 'percent', value: 5, endAt: '2020-01-01'}", code);
    SANDBOX.settleDefinitions();

    JsonNode check =
        anonymous.get("/pricing/coupon/" + Api.encode(code.toUpperCase(Locale.ROOT))).data(200);

    assertHas(check, "{valid: false, reason: 'expired'}");
    assertThat(check.has("value")).isFalse();
    assertHas(
        anonymous.get("/pricing/coupon/" + unique("no")).data(200),
        "{valid: false, reason: 'not_found'}");
  }

  @Test
  void wholesalePricesAreForWholesaleTokensUnlessTheShopShowsThemToAll() {
    String id = product(unique("p"), "{amount: 20, wholesaleAmount: 15}");
    String path = "/pricing/variant/" + id + "?accountType=wholesale";
    String cart =
        "{items: [{variantId: ?, quantity: 1}], accountType: 'wholesale', customer: {accountType: 'wholesale'}}";

    assertHas(anonymous.get(path).data(), "{finalPrice: 20}");
    assertHas(customer.get(path).data(), "{finalPrice: 20}");
    assertHas(anonymous.post("/pricing/cart", cart, id).data(), "{total: 20}");
    assertHas(anonymous.post("/pricing/quote", cart, id).data(), "{total: 20}");
    assertHas(
        anonymous.get("/products/" + id).data(),
        "{variants: [{prices: [{wholesaleAmount: null}]}]}");
    assertHas(
        SANDBOX.signedIn("{sub: 'w', accountType: 'wholesale'}").get(path).data(),
        "{finalPrice: 15}");

    changeSettings(Json.of("{publicWholesalePrices: true}"));

    assertHas(
        anonymous.get(path).data(), "{finalPrice: 15, lowestPrice30d: 15, reductionPercentage: 0}");
  }

  @Test
  void badQuestionsAreRefusedByName() {
    String id = product(1);

    anonymous.get("/pricing/variant/" + unique("no")).error(404, "NOT_FOUND");
    anonymous.get("/pricing/variant/" + id + "?currency=EUR").error(400, "ITEM_UNAVAILABLE");
    anonymous.post("/pricing/cart", "{items: []}").error(400, "CART_EMPTY");
    assertThat(anonymous.get("/pricing/variant?qty=x&accountType=vip").invalidFields())
        .containsExactlyInAnyOrder("variantId", "quantity", "accountType");
    assertThat(anonymous.post("/pricing/cart", "{items: 3}").invalidFields())
        .containsExactly("items");
    assertThat(anonymous.get("/pricing/coupon/" + "X".repeat(41)).invalidFields())
        .containsExactly("code");
    assertThat(anonymous.get("/banners?limit=0").invalidFields()).containsExactly("limit");
  }

  @Test
  void theLowestPriceCountsPriceEditsAndRulesThatWereChangedOrDeletedSince() {
    String id = product(90);
    Supplier<JsonNode> price = () -> anonymous.get("/pricing/variant/" + id).data();
    product(id, "{amount: 100}");
    String first = ruleOn(id, "{percentOff: 20}");
    assertHas(price.get(), "{finalPrice: 80, lowestPrice30d: 90, lowestPrice30dMinor: 9000}");

    merchant.patch(RULES + "/" + first, "{conditions: {productId: 'another'}}").data();
    assertHas(price.get(), "{finalPrice: 100, lowestPrice30d: 80}");

    merchant.delete(RULES + "/" + ruleOn(id, "{specialPrice: 60}")).data();
    ruleOn(id, "{percentOff: 50}");
    assertHas(price.get(), "{finalPrice: 50, lowestPrice30d: 60}");
  }

  @Test
  void aBannerShowsOnlyWhileItsPromotionIsLive() {
    String rule = ruleOn(unique("p"), "{percentOff: 5}");
    String code = unique("NEWS");
    String coupon = createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code);
    String ofRule = createForThisTest("/admin/banners", "{title: 'Rule', ruleId: ?}", rule);
    String ofCode = createForThisTest("/admin/banners", "{titleAr: 'رمز', couponCode: ?}", code);
    String ofNothing =
        createForThisTest("/admin/banners", "{title: 'x', couponCode: ?}", unique("X"));
    SANDBOX.settleDefinitions();

    JsonNode banners = anonymous.get("/banners").data();
    assertThat(banners.findValuesAsText("id")).startsWith(ofCode, ofRule).doesNotContain(ofNothing);
    assertHas(banners.get(0), "{title: 'رمز', couponCode: ?}", code);

    merchant.post(RULES + "/" + rule + "/toggle", "{}").data();
    merchant.patch("/admin/coupons/" + coupon, "{isActive: false}").data();
    SANDBOX.settleDefinitions();
    assertThat(anonymous.get("/banners").data().findValuesAsText("id"))
        .doesNotContain(ofCode, ofRule);
  }
}
