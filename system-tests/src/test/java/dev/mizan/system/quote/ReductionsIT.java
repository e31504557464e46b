package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the public routes say of a reduction, and how they follow a change. */
class ReductionsIT extends ShopTest {

  @Test
  void aReductionIsMeasuredFromTheLowestPriceOfThirtyDays() {
    String raised = product(65);
    product(raised, "{amount: 130}");
    String honest = product(130);
    ruleOn(raised, "{percentOff: 40}");
    ruleOn(honest, "{percentOff: 40}");

    assertHas(
        price(raised),
        "{finalPrice: 78, discountPercentage: 40, lowestPrice30d: 65, reductionPercentage: 0}");
    assertHas(
        anonymous
            .post(
                "/pricing/cart",
                "{items: [{variantId: ?, qty: 1}, {variantId: ?, qty: 2}]}",
                raised,
                honest)
            .data(),
        "{items: [{lowestPrice30d: 65, reductionPercentage: 0}, {lowestPrice30d: 130, reductionPercentage: 40}]}");
    assertThat(SANDBOX.gateway().get("/shop/product?id=" + raised).text())
        .contains("78.00")
        .doesNotContain("130.00", "40%", "old-price");
    assertThat(SANDBOX.gateway().get("/shop?q=" + honest).text()).contains("130.00", "40%");
  }

  @Test
  void aCampaignThatNobodyAskedAboutStillCountsAfterItIsGone() {
    String mug = product(100);
    assertHas(price(mug), "{lowestPrice30d: 100}");
    merchant
        .delete(
            "/admin/campaigns/"
                + merchant
                    .post("/admin/campaigns", "{type: 'percent', value: 10, categoryIds: [?]}", mug)
                    .id())
        .data();
    assertHas(price(mug), "{lowestPrice30d: 90}");

    ruleOn(mug, "{percentOff: 40}");
    assertHas(price(mug), "{finalPrice: 60, lowestPrice30d: 90, reductionPercentage: 33.33}");
  }

  @Test
  void anOfferForEverybodySetsThePriorPrice() {
    String mug = product(100);
    for (String terms :
        List.of(
            "value: 30",
            "value: 50, couponCode: 'FEW'",
            "value: 60, when: {fact: 'customer.isGuest', in: [false]}")) {
      String offer =
          merchant
              .post("/admin/offers", "{type: 'PERCENT_OFF', productIds: [?], " + terms + "}", mug)
              .id();
      merchant.delete("/admin/offers/" + offer).data();
    }

    ruleOn(mug, "{specialPrice: 80}");

    assertHas(price(mug), "{finalPrice: 80, lowestPrice30d: 70, reductionPercentage: 0}");
  }

  @Test
  void manyBannersComeInPagesAndFollowTheirCoupon() {
    String code = unique("CODE");
    String coupon = createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code);
    SANDBOX.settleDefinitions();
    afterThisTest(
        () ->
            SANDBOX
                .replicas("pricing-service")
                .forEach(
                    part ->
                        await()
                            .until(() -> part.direct(anonymous).get("/banners").data().isEmpty())));
    for (int i = 0; i < 25; i++) {
      createForThisTest("/admin/banners", "{title: ?, couponCode: ?}", "Banner " + i, code);
    }
    Api replica = SANDBOX.part("pricing-service").direct(anonymous);

    Response first = replica.get("/banners?limit=20");
    assertThat(first.data().get(0).get("title").asText()).isEqualTo("Banner 24");
    assertThat(replica.get("/banners?cursor=" + first.json().at("/page/next").asText()).data())
        .hasSize(5);

    merchant.patch("/admin/coupons/" + coupon, "{isActive: false}").data();
    await().until(() -> replica.get("/banners").data().isEmpty());
  }

  private JsonNode price(String variantId) {
    return SANDBOX
        .part("pricing-service")
        .direct(anonymous)
        .get("/pricing/variant/" + variantId)
        .data();
  }
}
