package dev.mizan.system.orders;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Job;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A slip of a merchant's or of a program's must not move money. */
class SlipsIT extends OrderTest {

  @Test
  void aRefundWhoseValueWentMissingIsRefused() {
    String id = place("cod", cart(mug));

    for (String field : List.of("amount", "items", "shipping")) {
      assertThat(refund(id, "{" + field + ": null}").invalidFields()).containsExactly(field);
    }
    assertThat(refund(id, "{items: [{variantId: ?, quantity: 1, amount: 5}]}", mug).invalidFields())
        .containsExactly("items[0].amount");
    assertThat(merchant.post("/order/refund?dryRun=true", "{orderId: ?}", id).invalidFields())
        .containsExactly("dryRun");
    assertHas(order(id), "{refunds: []}");

    assertHas(refund(id, "{amount: null, items: null, shipping: null}").data(), "{amount: 100}");
  }

  @Test
  void aMoveOfAWholeOrderRefusesWhatAsksForLess() {
    String id = place("cod", cart(mug));

    for (String action : List.of("confirm", "deliver", "cancel")) {
      assertThat(
              merchant
                  .post(
                      "/order/" + action,
                      "{orderId: ?, dryRun: true, items: [{variantId: ?, quantity: 1}]}",
                      id,
                      mug)
                  .invalidFields())
          .containsExactly("dryRun", "items");
    }
    assertThat(statuses()).containsExactly("CONFIRMED");

    assertHas(
        merchant.post("/order/cancel", "{orderId: ?, reason: 'Asked', dryRun: false}", id).data(),
        "{status: 'CANCELLED'}");
  }

  @Test
  void aCampaignsListSaysWhatItAppliesTo() {
    String other = product("100");
    createForThisTest("/admin/campaigns", "{type: 'percent', value: 10, productIds: [?]}", mug);
    assertHas(quote(cart(mug, other)), "{total: 190}");

    String forAll =
        createForThisTest("/admin/campaigns", "{type: 'percent', value: 10, isActive: false}");
    assertHas(
        merchant.patch("/admin/campaigns/" + forAll, "{categoryIds: ['tea']}").data(),
        "{appliesTo: 'categories'}");
    assertThat(
            merchant
                .post(
                    "/admin/campaigns",
                    "{type: 'percent', value: 10, productIds: ['a'], categoryIds: ['b']}")
                .invalidFields())
        .containsExactly("appliesTo");
  }

  @Test
  void freeShippingWaivesNoMoreThanItsCap() {
    createForThisTest(
        "/admin/offers", "{type: 'FREE_SHIPPING', maxDiscount: 3, productIds: [?]}", mug);

    assertHas(
        quote(deliveryOf(cart(mug))),
        "{shippingFee: 22, total: 122, meta: {freeShipping: false, appliedOffers: [{shippingWaived: 3}]}}");
  }

  @Test
  void theHolderOfASingleUseCodeNeverSeesItsCouponsOwn() {
    ObjectNode body =
        cart(mug)
            .put(
                "couponCode",
                singleUseCodeOf(coupon("type: 'percent', value: 10, minOrderTotal: 500")));

    JsonNode quote = quote(body);
    assertHas(quote, "{meta: {hints: [{name: ?, missing: 400}]}}", body.get("couponCode"));
    assertThat(quote + " " + order(place("cod", body))).doesNotContain(code);
  }

  @Test
  void anOrderNamesItsCouponByTheCodeThatWasEntered() {
    String entered = singleUseCodeOf(coupon("type: 'percent', value: 10"));

    JsonNode order = order(place("cod", cart(mug).put("couponCode", entered)));
    assertHas(order, "{total: 90, promotions: [{name: ?}]}", entered);
    assertThat(order + " " + customer.get("/orders").text()).doesNotContain(code);
  }

  @Test
  void aSingleUseCodeUnlocksItsCouponsRulesAndShowsNothingOnceItIsSpent() {
    String coupon = coupon("type: 'percent', value: 10");
    createForThisTest(
        "/admin/promotions/rules",
        "{conditions: {couponCode: ?, productId: ?}, effects: {percentOff: 50}}",
        code,
        mug);
    ObjectNode body = cart(mug).put("couponCode", singleUseCodeOf(coupon));

    assertHas(order(place("cod", body)), "{total: 45}");

    await()
        .untilAsserted(
            () ->
                assertHas(
                    quote(body),
                    "{total: 100, meta: {couponAvailability: {available: false, reason: 'limit_reached'}}}"));
    customer.post("/checkout/cod", body).error(400, "COUPON_LIMIT_REACHED");
  }

  @Test
  void aRuleWhoseGiftIsDeclinedTakesNoUse() {
    String rule =
        createForThisTest(
            "/admin/promotions/rules",
            "{conditions: {productId: ?}, effects: {giftSku: 'TOTE'}, maxUses: 1}",
            mug);

    place("external", cart(mug).put("declineGifts", true));

    assertHas(merchant.get("/admin/promotions/rules/" + rule).data(), "{reservedCount: 0}");
    assertHas(anonymous.get("/pricing/variant/" + mug).data(), "{giftSku: 'TOTE'}");
  }

  @Test
  void theReportKeepsEachOffersPartOfEachLine() {
    String other = product("100");
    String onMug =
        createForThisTest("/admin/offers", "{type: 'FIXED_OFF', value: 30, productIds: [?]}", mug);
    String onOther =
        createForThisTest(
            "/admin/offers", "{type: 'FIXED_OFF', value: 10, productIds: [?]}", other);

    refund(place("cod", cart(other, mug)), "{items: [{variantId: ?, quantity: 1}]}", mug).data();

    Map<String, Long> kept =
        merchant
            .get("/admin/reports/promotions")
            .data()
            .get("promotions")
            .valueStream()
            .collect(
                Collectors.toMap(
                    row -> row.get("id").asText(), row -> row.get("discountMinor").asLong()));
    assertThat(kept).containsEntry(onMug, 0L).containsEntry(onOther, 1_000L);
  }

  @Test
  void anAmountAfterAReturnBearsTheVatThatIsLeft() {
    String exempt = product("100");
    merchant.patch("/admin/products/" + mug, "{vatRate: 0.25}").data();
    merchant.patch("/admin/products/" + exempt, "{vatRate: 0}").data();
    SANDBOX.settleDefinitions();
    String id = place("cod", cart(mug, exempt));
    refund(id, "{items: [{variantId: ?, quantity: 1}]}", exempt).data();

    assertHas(refund(id, "{amount: 50}").data(), "{vatAmount: 10}");
  }

  @Test
  void aFreeOrderOfWhichHalfCameBackCanBeDelivered() {
    coupon("type: 'percent', value: 100");
    String id = place("cod", withCode(cart(mug, mug)));
    refund(id, "{items: [{variantId: ?, quantity: 1}]}", mug).data();

    assertHas(move(merchant, "deliver", id).data(), "{status: 'DELIVERED'}");
  }

  private JsonNode quote(JsonNode body) {
    return customer.post("/checkout/quote", body).data();
  }

  private String singleUseCodeOf(String couponId) {
    String codes = "/admin/coupons/" + couponId + "/codes";
    Job.of(merchant, merchant.post(codes, "{count: 1}")).result();
    return merchant.get(codes).data().get(0).get("code").asText();
  }
}
