package dev.mizan.system.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every kind of promotion, and a banner, has in common. */
class UsualRoutesIT extends SystemTest {

  enum Resource {
    RULES(
        "/admin/promotions/rules",
        "{name: ?, conditions: {productId: 'nowhere'}, effects: {percentOff: 5}}",
        "{effects: {percentOff: 0, amountOff: 1.234}, maxUses: 0}",
        "effects",
        "effects.percentOff",
        "effects.amountOff",
        "maxUses"),
    CAMPAIGNS(
        "/admin/campaigns",
        "{name: ?, type: 'percent', value: 5, appliesTo: 'products', productIds: ['nowhere']}",
        "{type: 'percent', value: 101, appliesTo: 'categories', currency: 'SHEKEL'}",
        "value",
        "categoryIds",
        "currency"),
    COUPONS(
        "/admin/coupons",
        "{code: ?, type: 'fixed', value: 5}",
        "{code: ' ', type: 'fixed', value: 1e30, usageLimt: 1, usagePerUser: 0}",
        "code",
        "value",
        "usageLimt",
        "usagePerUser"),
    OFFERS(
        "/admin/offers",
        "{name: ?, type: 'FREE_SHIPPING', productIds: ['nowhere']}",
        "{type: 'BUY_X_GET_Y', buyQty: 0, startAt: '2026-02-02', endAt: '2026-02-01'}",
        "getProductId",
        "buyQty",
        "endAt"),
    GIFTS(
        "/admin/gifts",
        "{name: ?, giftProductId: 'g', requiredProductId: 'nowhere'}",
        "{qty: 1.5, schedule: {days: ['FRIDAY'], from: '25:00'}}",
        "giftProductId",
        "qty",
        "schedule.days[0]",
        "schedule.from"),
    BANNERS(
        "/admin/banners",
        "{title: ?, ruleId: 'none'}",
        "{linkUrl: 'javascript:alert(1)'}",
        "title",
        "ruleId",
        "linkUrl");

    private final String path;
    private final String good;
    private final String bad;
    private final String badFields;

    Resource(String path, String good, String bad, String... badFields) {
      this.path = path;
      this.good = good;
      this.bad = bad;
      this.badFields = String.join(" ", badFields);
    }

    String switchField() {
      return this == RULES ? "active" : "isActive";
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyRouteNeedsItsRole(Resource resource) {
    for (String method : List.of("GET", "POST")) {
      assertNeedsRole("PROMOS_WRITE", method, resource.path);
    }
    for (String method : List.of("GET", "PUT", "PATCH", "DELETE")) {
      assertNeedsRole("PROMOS_WRITE", method, resource.path + "/x");
    }
    assertNeedsRole("PROMOS_WRITE", "GET", resource.path + "/x/history");
  }

  @ParameterizedTest
  @EnumSource
  void badInputNamesEveryFieldAndChangesNothing(Resource resource) {
    String[] expected = resource.badFields.split(" ");
    assertThat(merchant.post(resource.path, resource.bad).invalidFields())
        .containsExactlyInAnyOrder(expected);
    String one = resource.path + "/" + createForThisTest(resource.path, resource.good, unique("N"));
    assertThat(merchant.put(one, resource.bad).invalidFields()).containsExactlyInAnyOrder(expected);
    assertThat(merchant.patch(one, "{misspelt: null}").invalidFields()).containsExactly("misspelt");
    assertThat(merchant.get(resource.path + "?limit=0&isActive=maybe").invalidFields())
        .containsExactlyInAnyOrder("limit", "isActive");
    assertThat(merchant.get(resource.path + "?cursor=e30").invalidFields())
        .containsExactly("cursor");
    assertThat(merchant.get(one).data().get("version").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void itIsCreatedEditedFoundAndDeletedWithItsHistory(Resource resource) {
    String name = unique("N");
    JsonNode created = merchant.post(resource.path, resource.good, name).data(201);
    String one = resource.path + "/" + created.get("id").asText();
    assertThat(created.get(resource.switchField()).asBoolean()).isTrue();
    assertThat(merchant.get(one).header("ETag")).isEqualTo("\"1\"");

    assertThat(
            merchant
                .withHeader("If-Match", "\"1\"")
                .put(one, merchant.get(one).data())
                .data(200)
                .get("version")
                .asInt())
        .isEqualTo(2);
    merchant.withHeader("If-Match", "\"1\"").patch(one, "{}").error(409, "CONFLICT");
    merchant.withHeader("If-Match", "\"1\"").delete(one).error(409, "CONFLICT");
    merchant
        .raw(
            "PATCH",
            one,
            "application/merge-patch+json",
            "{\"" + resource.switchField() + "\":false}")
        .data(200);

    String search = resource.path + "?q=" + name.toLowerCase(Locale.ROOT);
    assertThat(merchant.get(search + "&isActive=false").data()).hasSize(1);
    assertThat(merchant.get(search + "&isActive=true").data()).isEmpty();

    merchant.delete(one).data(200);
    merchant.get(one).error(404, "NOT_FOUND");
    merchant.put(one, resource.good, name).error(404, "NOT_FOUND");
    JsonNode history = merchant.get(one + "/history").data();
    assertThat(history.findValuesAsText("action"))
        .containsExactly("DELETED", "UPDATED", "UPDATED", "CREATED");
    assertThat(history.get(1).at("/before/" + resource.switchField()).asBoolean()).isTrue();
    assertThat(history.get(1).at("/after/" + resource.switchField()).asBoolean()).isFalse();
  }

  @Test
  void rulesAreListedByPriorityPageByPageAndCanBeToggled() {
    String rules = Resource.RULES.path;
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
  void aCodeIsTakenInEverySpellingUntilItsCouponIsDeleted() {
    Resource coupons = Resource.COUPONS;
    String stem = unique("SAVE");
    String id = merchant.post(coupons.path, coupons.good, stem + "10").id();
    merchant
        .post(coupons.path, coupons.good, " " + stem.toLowerCase(Locale.ROOT) + "١٠")
        .error(409, "CONFLICT");
    merchant.delete(coupons.path + "/" + id).data();
    assertThat(createForThisTest(coupons.path, coupons.good, stem + "10")).isNotEqualTo(id);
  }
}
