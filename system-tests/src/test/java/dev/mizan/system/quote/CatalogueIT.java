package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Json;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CatalogueIT extends ShopTest {
  private static final String CATEGORIES = "/admin/categories/";

  @Test
  void aChangeIsQuotedAtOnceWhereItWasMadeAndOnTheOtherReplicaAfterASecond() {
    String id = product(10);
    List<Part> replicas = SANDBOX.replicas("pricing-service");
    Function<Part, Integer> total =
        part ->
            part.direct(customer)
                .post("/checkout/quote", pickup(id, 1))
                .data()
                .get("total")
                .asInt();

    replicas
        .get(0)
        .direct(merchant)
        .patch("/admin/products/" + id, "{variants: [{id: ?, prices: [{amount: 12}]}]}", id)
        .data();
    long aSecondLater = System.nanoTime() + Duration.ofSeconds(1).toNanos();

    assertThat(total.apply(replicas.get(0))).isEqualTo(12);
    // The bound is on when a quote is asked for, so a slow machine cannot fail this.
    await().until(() -> System.nanoTime() > aSecondLater || total.apply(replicas.get(1)) == 12);
    assertThat(total.apply(replicas.get(1))).isEqualTo(12);
  }

  @Test
  void noDeletionOfACategoryEndsAnExclusionAboveIt() {
    String drinks = unique("drinks");
    String wine = unique("wine");
    String red = product(30);
    String cider = unique("cider");
    merchant.put(CATEGORIES + wine, "{parentId: ?}", drinks).data(200);
    merchant.put(CATEGORIES + red, "{parentId: ?}", wine).data(200);
    merchant.put(CATEGORIES + cider, "{parentId: ?}", drinks).data(200);
    String mug = product(20);
    String offer =
        createForThisTest(
            "/admin/offers",
            "{name: 'No drinks', type: 'PERCENT_OFF', value: 10, productIds: [?, ?], excludeCategoryIds: [?]}",
            mug,
            red,
            drinks);

    assertHas(
        merchant.delete(CATEGORIES + wine).error(409, "IN_USE").get("details"),
        "[{kind: 'offer', id: ?, name: 'No drinks'}, {kind: 'category', id: ?}]",
        offer,
        red);
    assertHas(
        merchant.delete(CATEGORIES + cider).error(409, "IN_USE").get("details"),
        "[{id: ?}]",
        offer);
    assertHas(merchant.put(CATEGORIES + wine, "{name: 'Wines'}").data(), "{parentId: ?}", drinks);
    SANDBOX.settleDefinitions();
    assertHas(
        customer
            .post(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}, {variantId: ?, quantity: 1}]}",
                mug,
                red)
            .data(),
        "{total: 48}");

    merchant.patch(CATEGORIES + cider, "{parentId: null}").data(200);
    merchant.delete(CATEGORIES + cider).data(200);
  }

  @Test
  void aMisspeltExclusionIsRefusedByEveryOwner() {
    String id = product(10);
    merchant.patch("/admin/products/" + id, "{categoryId: 'liqueurs', brandId: 'Bols'}").data(200);
    afterThisTest(() -> merchant.delete("/admin/products/" + id));
    String coupon = "{code: ?, type: 'percent', value: 10, excludeCategoryIds: [?]}";

    assertHas(
        merchant.post("/admin/coupons", coupon, id, "liquers").error(400, "VALIDATION_ERROR"),
        "{message: ?}",
        "excludeCategoryIds names liquers, which the catalogue lacks; did you mean liqueurs?");
    assertThat(
            merchant
                .post(
                    "/admin/campaigns",
                    "{type: 'percent', value: 10, productIds: [?], target: {not: {fact: 'line.brandId', in: ['bols']}}}",
                    id)
                .invalidFields())
        .containsExactly("target");
    assertThat(
            merchant
                .post(
                    "/admin/gifts",
                    "{giftProductId: ?, when: {fact: 'cart.units', of: {fact: 'line.categories', in: ['liqueur']}, lt: 1}}",
                    id)
                .invalidFields())
        .containsExactly("when");
    JsonNode misspelt = Json.of("{not: {fact: 'line.categories', in: ['liquers']}}");
    assertThat(merchant.patch("/admin/loyalty/settings", "{earnOn: ?}", misspelt).invalidFields())
        .containsExactly("earnOn");
    assertThat(
            merchant
                .post(
                    "/admin/loyalty/challenges",
                    "{counts: 'units', goal: 2, gives: {points: 1}, of: ?}",
                    misspelt)
                .invalidFields())
        .containsExactly("of");
    createForThisTest("/admin/coupons", coupon, id, "liqueurs");
  }

  @Test
  void aTierThatAPromotionLeavesOutIsNeitherRemovedNorRenamed() {
    String settings = "/admin/loyalty/settings";
    String tier = unique("Staff");
    String tiers = "{tiers: [{name: ?, minSpend: 900000, cashbackPercent: 3}]}";
    setForThisTest(settings, tiers, tier);
    String coupon =
        createForThisTest(
            "/admin/coupons",
            "{code: ?, type: 'fixed', value: 5, when: {not: {fact: 'customer.tier', in: [?]}}}",
            unique("NOT"),
            tier);

    assertHas(
        merchant.patch(settings, tiers, "Team").error(409, "IN_USE").get("details"),
        "[{kind: 'coupon', id: ?}]",
        coupon);

    merchant.patch("/admin/coupons/" + coupon, "{when: null}").data(200);
    merchant.patch(settings, tiers, "Team").data(200);
  }
}
