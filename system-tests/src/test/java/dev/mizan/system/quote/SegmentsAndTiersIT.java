package dev.mizan.system.quote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The names in a condition that only another service can vouch for. */
class SegmentsAndTiersIT extends SystemTest {
  private static final String COUPON = "{code: ?, type: 'fixed', value: 5, when: ?}";
  private static final String TIERS = "{tiers: [{name: ?, minSpend: 0, cashbackPercent: 3}]}";

  private final Api marketer = SANDBOX.signedIn("{sub: 'marketer', roles: ['PROMOS_WRITE']}");
  private final String buyerId = unique("buyer");

  private static JsonNode is(String fact, String name) {
    return Json.of("{fact: ?, in: [?]}", "customer." + fact, name);
  }

  private static JsonNode isNot(String fact, String name) {
    return Json.of("{not: ?}", is(fact, name));
  }

  private void putIn(String segment) {
    merchant.put("/admin/customers/" + buyerId, "{name: 'Dana', segments: [?]}", segment).data();
    afterThisTest(() -> merchant.delete("/admin/customers/" + buyerId));
  }

  private List<String> warningsOn(JsonNode when) {
    JsonNode answer = marketer.post("/admin/coupons", COUPON, unique("W"), when).json();
    afterThisTest(() -> merchant.delete("/admin/coupons/" + answer.at("/data/id").asText()));
    return answer.required("warnings").findValuesAsText("code");
  }

  @Test
  void aNameInOtherCapitalsAppliesAndExcludesAllTheSame() {
    String mug = unique("mug");
    merchant
        .put(
            "/admin/products/" + mug,
            "{title: 'Mug', variants: [{id: ?, prices: [{amount: 100}]}]}",
            mug)
        .data();
    afterThisTest(() -> merchant.delete("/admin/products/" + mug));
    putIn("regulars");
    setForThisTest("/admin/loyalty/settings", TIERS, "gold");
    Map.of(
            1,
            is("segments", "REGULARS"),
            2,
            is("tier", "Gold"),
            4,
            isNot("segments", "Regulars"),
            8,
            isNot("tier", "GOLD"))
        .forEach(
            (off, when) ->
                createForThisTest(
                    "/admin/offers",
                    "{type: 'FIXED_OFF', value: ?, productIds: [?], when: ?}",
                    off,
                    mug,
                    when));
    SANDBOX.settleDefinitions();

    JsonNode quote =
        SANDBOX
            .customer(buyerId)
            .post(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
                mug)
            .data();

    assertThat(quote.path("total").asInt()).isEqualTo(97);
    merchant.patch("/admin/loyalty/settings", TIERS, "Team").error(409, "IN_USE");
    merchant.patch("/admin/loyalty/settings", TIERS, "Gold").data(200);
  }

  @Test
  void aMisspeltOrExcludedTierIsRefusedAndOneThatMayComeIsWarnedOf() {
    setForThisTest("/admin/loyalty/settings", TIERS, "Gold");

    assertThat(
            marketer
                .post("/admin/coupons", COUPON, unique("T"), is("tier", "Glod"))
                .error(400, "VALIDATION_ERROR")
                .path("message")
                .asText())
        .contains("did you mean Gold?");
    assertThat(
            marketer
                .post("/admin/coupons", COUPON, unique("T"), isNot("tier", "Staff"))
                .invalidFields())
        .containsExactly("when");
    assertThat(
            merchant
                .post(
                    "/admin/loyalty/rewards",
                    "{name: 'R', points: 1, gives: {credit: 1}, tiers: ['Glod']}")
                .invalidFields())
        .containsExactly("tiers");
    assertThat(
            merchant
                .post(
                    "/admin/loyalty/campaigns",
                    "{trigger: 'TIER_REACHED', tier: 'Glod', points: 1}")
                .invalidFields())
        .containsExactly("tier");
    assertThat(
            merchant
                .post(
                    "/admin/loyalty/campaigns",
                    "{trigger: 'ORDER', points: 1, when: ?}",
                    isNot("tier", "Staff"))
                .invalidFields())
        .containsExactly("when");
    assertThat(
            merchant
                .patch(
                    "/admin/loyalty/settings",
                    "{tiers: [{name: 'Gold', minSpend: 0, cashbackPercent: 3}, {name: 'gold', minSpend: 9, cashbackPercent: 3}]}")
                .invalidFields())
        .containsExactly("tiers[1].name");
    assertThat(warningsOn(is("tier", "Platinum"))).containsExactly("UNKNOWN_TIER");
    assertThat(warningsOn(is("tier", "gold"))).isEmpty();
  }

  @Test
  void aMisspeltSegmentIsRefusedInAnExclusionAndAnUnknownOneIsWarnedOf() {
    putIn("employees");

    assertThat(
            marketer
                .post("/admin/coupons", COUPON, unique("S"), isNot("segments", "Employes"))
                .error(400, "VALIDATION_ERROR")
                .path("message")
                .asText())
        .contains("did you mean employees?");
    assertThat(warningsOn(is("segments", unique("later")))).containsExactly("UNKNOWN_SEGMENT");
    assertThat(warningsOn(isNot("segments", "EMPLOYEES"))).isEmpty();
  }

  @Test
  void staffLearnNamesAndNothingOfACustomer() {
    String segment = unique("club");
    putIn(segment);
    setForThisTest("/admin/loyalty/settings", TIERS, "Gold");
    String name = unique("Prize");
    String coupon = "{code: ?, name: ?, type: 'fixed', value: 5, customerIds: ?}";
    String open = createForThisTest("/admin/coupons", coupon, unique("A"), name, List.of());
    createForThisTest("/admin/coupons", coupon, unique("B"), name + " for Dana", List.of(buyerId));
    Api agent = SANDBOX.signedIn("{sub: 'agent', roles: ['LOYALTY_WRITE']}");

    assertThat(
            (Object)
                marketer
                    .get("/admin/customers/segments/names?q=" + segment.toUpperCase(Locale.ROOT))
                    .data())
        .isEqualTo(Json.of("[{name: ?}]", segment));
    assertThat((Object) marketer.get("/admin/loyalty/tiers").data())
        .isEqualTo(Json.of("[{name: 'Gold'}]"));
    assertThat((Object) marketer.get("/admin/customers/" + buyerId + "/known").data())
        .isEqualTo(Json.of("{known: true}"));
    assertThat((Object) agent.get("/admin/customers/" + unique("nobody") + "/known").data())
        .isEqualTo(Json.of("{known: false}"));
    assertThat(agent.get("/admin/coupons/names?q=" + name).data().findValuesAsText("id"))
        .containsExactly(open);
    marketer.get("/admin/customers/" + buyerId).error(403, "FORBIDDEN");
    agent.get("/admin/coupons/" + open).error(403, "FORBIDDEN");
    for (String path :
        List.of(
            "customers/segments/names", "customers/x/known", "loyalty/tiers", "coupons/names")) {
      SANDBOX.customer(buyerId).get("/admin/" + path).error(403, "FORBIDDEN");
      anonymous.get("/admin/" + path).error(401, "UNAUTHORIZED");
    }
  }
}
