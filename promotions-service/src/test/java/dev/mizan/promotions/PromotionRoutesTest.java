package dev.mizan.promotions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.PromotionOwnerTest;
import dev.mizan.testkit.service.ServiceEnvironment;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class PromotionRoutesTest extends PromotionOwnerTest {
  static List<Resource> resources() {
    return List.of(
        new Resource(
            "/admin/promotions/rules",
            "{name: ?, conditions: {productId: 'nowhere'}, effects: {percentOff: 5}}",
            "{effects: {percentOff: 0, amountOff: 1.234}, maxUses: 0}",
            "effects",
            "effects.percentOff",
            "effects.amountOff",
            "maxUses"),
        new Resource(
            "/admin/campaigns",
            "{name: ?, type: 'percent', value: 5, appliesTo: 'products', productIds: ['nowhere']}",
            "{type: 'percent', value: 101, appliesTo: 'categories', currency: 'SHEKEL'}",
            "value",
            "categoryIds",
            "currency"),
        new Resource(
            "/admin/offers",
            "{name: ?, type: 'FREE_SHIPPING', productIds: ['nowhere']}",
            "{type: 'BUY_X_GET_Y', buyQty: 0, startAt: '2026-02-02', endAt: '2026-02-01'}",
            "getProductId",
            "buyQty",
            "endAt"),
        new Resource(
            "/admin/banners",
            "{title: ?, ruleId: 'none'}",
            "{linkUrl: 'javascript:alert(1)'}",
            "title",
            "ruleId",
            "linkUrl"));
  }

  @Test
  void rulesAreListedByPriorityPageByPageAndCanBeToggled() {
    String rules = "/admin/promotions/rules";
    String name = unique("N");
    List<String> ids = new ArrayList<>();
    for (int priority : List.of(5, 9, 1)) {
      ids.add(
          createForThisTest(
              rules,
              "{name: ?, priority: ?, conditions: {productId: 'nowhere'}, effects: {badge: 'b'}}",
              name,
              priority));
    }
    Response first = merchant.get(rules + "?limit=2&q=" + name);
    assertThat(first.data().findValuesAsText("priority")).containsExactly("9", "5");
    Response second =
        merchant.get(
            rules + "?limit=2&q=" + name + "&cursor=" + first.json().at("/page/next").asText());
    assertThat(second.data().findValuesAsText("priority")).containsExactly("1");
    assertThat(second.json().at("/page/next").isNull()).isTrue();

    assertNeedsRole("PROMOS_WRITE", "POST", rules + "/x/toggle");
    assertThat(
            merchant
                .raw("POST", rules + "/" + ids.get(0) + "/toggle", "application/json", "")
                .data(200)
                .get("active")
                .asBoolean())
        .isFalse();
  }

  @Test
  void aTargetListPastItsLimitIsNamed() {
    List<String> ids = IntStream.rangeClosed(0, 10_000).mapToObj(i -> "p" + i).toList();
    assertThat(
            merchant
                .post("/admin/offers", "{type: 'FREE_SHIPPING', productIds: ?}", ids)
                .invalidFields())
        .containsExactly("productIds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "{not: {fact: 'customer.accountType', in: ['retail', 'wholsale']}}; when.not.in[1]",
        "{not: {fact: 'order.paymentMethod', in: ['COD']}}; when.not.in[0]",
        "{not: {fact: 'customer.isGuest', in: ['true']}}; when.not.in[0]",
        "{all: [{fact: 'cart.units', gte: 1}, {not: {fact: 'customer.segmnts', in: ['vip']}}]}; when.all[1].not.fact",
        "{fact: 'line.brandId', in: ['b']}; when.fact",
        "{fact: 'cart.units', of: {fact: 'customer.id', in: ['a']}, gte: 1}; when.of.fact",
        "{fact: 'customer.id', of: {fact: 'line.quantity', gt: 1}, in: ['a']}; when.of",
        "{fact: 'customer.attributes.', in: [1]}; when.fact",
        "{any: []}; when.any",
        "{fact: 'customer.id', in: []}; when.in",
        "{fact: 'customer.id', in: [['a']]}; when.in[0]",
        "{fact: 'cart.units', gte: 1, lte: 5}; when",
        "{fact: 'cart.units', gte: 1, equals: 5}; when.equals",
        "{fact: 'cart.subtotal', gte: 1.005}; when.gte",
        "{}; when"
      })
  void aBadConditionIsRefusedWithItsPath(String when, String path) {
    resources()
        .subList(0, 3)
        .forEach(resource -> assertThat(faultsOf(resource, when)).containsExactly(path));
  }

  @Test
  void aConditionPastItsLimitsIsRefusedWhereItPassesThem() {
    Resource rule = resources().get(0);
    JsonNode test = Json.of("{fact: 'cart.units', gte: 1}");
    JsonNode half =
        Json.of("{fact: 'customer.id', in: ?}", IntStream.range(0, 5_000).boxed().toList());

    assertThat(faultsOf(rule, "{not: ".repeat(8) + "?" + "}".repeat(8), test))
        .containsExactly("when" + ".not".repeat(8));
    assertThat(faultsOf(rule, "{any: ?}", Collections.nCopies(300, test)))
        .containsExactly("when.any[200]");
    assertThat(faultsOf(rule, "{all: [?, ?, ?]}", half, half, test))
        .containsExactly("when.all[2].in");
    createForThisTest(
        rule.path(),
        "{effects: {badge: 'b'}, when: {all: [?, ?]}, target: "
            + "{not: ".repeat(7)
            + "{fact: 'line.quantity', gt: 0}"
            + "}".repeat(8),
        half,
        half);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "type: 'DEAL', get: [{qty: 1}], effect: {fee: 1}; effect",
        "type: 'DEAL', effect: {amountOff: 1}; get",
        "type: 'DEAL', get: [{qty: 1}], effect: {amountOff: 1}, stackable: false; stackable",
        "type: 'DEAL', get: [{qty: 1, of: {fact: 'line.quantity', gt: 1}}], effect: {amountOff: 1}, pick: 'each'; pick",
        "type: 'DEAL', get: [{qty: 1, of: {fact: 'order.city', in: ['a']}}], effect: {amountOff: 1}; get[0].of.fact",
        "type: 'FIXED_OFF', value: 1, maxSets: 2; maxSets",
        "type: 'PERCENT_OFF', value: 1, perSpend: 2; perSpend",
        "type: 'FIXED_OFF', tiers: [{minSpend: 1, value: 1}, {minUnits: 2, value: 2}]; tiers[1]",
        "type: 'FIXED_OFF', value: 1, limits: [{counts: 'units', max: 1}]; limits[0].counts"
      })
  void aFieldThatAnOfferCannotHonourIsRefused(String fields, String path) {
    assertThat(merchant.post("/admin/offers", "{" + fields + "}").invalidFields())
        .containsExactly(path);
  }

  @Test
  void atMostTwelveGroupsAreLinkedByShuttingOthersOut() {
    String groups = "/admin/promotion-groups/";
    assertNeedsRole("PROMOS_WRITE", "PUT", groups + "g");
    for (int i = 0; i < 11; i++) {
      String path = groups + "g" + i;
      merchant.put(path, "{name: 'Group', notWith: [?]}", "g" + (i + 1)).data();
      afterThisTest(() -> merchant.delete(path).data());
    }

    assertThat(merchant.put(groups + "more", "{name: 'More', notWith: ['g0']}").invalidFields())
        .containsExactly("notWith");
    merchant.put(groups + "g0", "{name: 'Renamed', max: 2, notWith: ['g1', 'g2']}").data();
    assertThat(merchant.get(groups + "g0/history").data()).hasSize(2);
  }

  @Test
  void thePastOfTheRulesIsForServicesAlone() {
    assertIsForServicesAlone("POST", "/facts/rule-history");
  }

  @Test
  void sixtyPairsOfGroupsMayShutEachOtherOut() {
    String groups = "/admin/promotion-groups/";
    for (int i = 0; i < 60; i++) {
      String path = groups + "pair" + i;
      afterThisTest(() -> merchant.delete(path));
      merchant.put(path, "{notWith: [?]}", "rival" + i).data();
    }

    assertThat(merchant.put(groups + "more", "{notWith: ['rival0']}").invalidFields())
        .containsExactly("notWith");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          offers    | type: 'FIXED_OFF', tiers: [{minSpend: 400, value: 20}, {minSpend: 200, value: 60}] | TIER_FALLS tiers[0].value
          offers    | type: 'PERCENT_OFF', value: 10, tiers: [{minUnits: 3, value: 5}]                   | TIER_FALLS tiers[0].value
          offers    | type: 'FIXED_OFF', tiers: [{minSpend: 20, value: 200}]                             | TIER_EXCEEDS_SPEND tiers[0].value
          campaigns | type: 'fixed', appliesTo: 'products', value: 50, perSpend: 50                      | TIER_EXCEEDS_SPEND value
          offers    | type: 'PERCENT_OFF', tiers: [{minSpend: 10, value: 20}, {minSpend: 5, value: 10}]  | ""
          """)
  void tiersThatFallOrExceedTheirSpendAreWarnedOf(String kind, String fields, String expected) {
    Response created = merchant.post("/admin/" + kind, "{productIds: ['nowhere'], " + fields + "}");
    afterThisTest(() -> merchant.delete("/admin/" + kind + "/" + created.id()));

    assertThat(
            created
                .json()
                .path("warnings")
                .valueStream()
                .map(each -> each.path("code").asText() + " " + each.path("field").asText())
                .filter(each -> each.startsWith("TIER_"))
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }
}
