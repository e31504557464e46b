package dev.mizan.system.loyalty;

import static dev.mizan.system.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Response;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoyaltyRoutesIT extends PointsTest {

  @ParameterizedTest
  @CsvSource({
    "LOYALTY_WRITE, GET, settings",
    "LOYALTY_WRITE, PATCH, settings",
    "LOYALTY_WRITE, GET, settings/history",
    "LOYALTY_WRITE, GET, customers/x",
    "LOYALTY_WRITE, GET, customers/x/history",
    "LOYALTY_WRITE, POST, adjustments",
    "LOYALTY_WRITE, POST, activities",
    "LOYALTY_WRITE, POST, audit",
    "LOYALTY_WRITE, GET, campaigns",
    "LOYALTY_WRITE, POST, campaigns",
    "LOYALTY_WRITE, GET, campaigns/x",
    "LOYALTY_WRITE, PUT, campaigns/x",
    "LOYALTY_WRITE, PATCH, campaigns/x",
    "LOYALTY_WRITE, DELETE, campaigns/x",
    "LOYALTY_WRITE, GET, campaigns/x/history",
    "REPORTS_READ, GET, reports/summary",
    "REPORTS_READ, GET, reports/settlement",
    "REPORTS_READ, GET, reports/customers"
  })
  void anAdminRouteNeedsItsRole(String role, String method, String path) {
    assertNeedsRole(role, method, "/admin/loyalty/" + path);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /customer/points",
    "GET, /customer/points/history",
    "POST, /customer/referral",
    "POST, /checkout/apply-points"
  })
  void aCustomersRouteNeedsASignIn(String method, String path) {
    assertNeedsSignIn(method, path);
  }

  @Test
  void theInternalRoutesAreForServicesAlone() {
    String internal = SANDBOX.part("loyalty-service").url() + "/internal/v1";
    for (String path : List.of("/points/facts", "/holds/reserve", "/holds/release")) {
      anonymous.at(internal).post(path, "{}").error(401, "UNAUTHORIZED");
      merchant.at(internal).post(path, "{}").error(403, "FORBIDDEN");
      assertThat(SANDBOX.withRoles("SERVICE").at(internal).post(path, "{}").invalidFields())
          .isNotEmpty();
    }
    merchant.at(internal).get("/points/orders").error(403, "FORBIDDEN");
    String pastOrders = SANDBOX.part("pricing-service").url() + "/internal/v1/orders/any";
    merchant.at(pastOrders).post("", "{}").error(403, "FORBIDDEN");
    assertThat(SANDBOX.withRoles("SERVICE").at(pastOrders).post("", "{}").invalidFields())
        .containsExactly("customerId");
  }

  @Test
  void theOperatorCanListWhatEachOrderHolds() {
    give(200);
    String order = customer.post("/checkout/external", cart(500, 150)).id();
    afterThisTest(() -> move("cancel", order));
    Api service = SANDBOX.withRoles("SERVICE").at(SANDBOX.part("loyalty-service").url());
    List<JsonNode> rows = new ArrayList<>();
    String cursor = "";
    do {
      Response page = service.get("/internal/v1/points/orders?limit=100&cursor=" + cursor);
      page.data().forEach(rows::add);
      cursor = page.json().at("/page/next").textValue();
    } while (cursor != null);
    assertThat(rows)
        .filteredOn(row -> row.get("orderId").asText().equals(order))
        .singleElement()
        .satisfies(row -> assertHas(row, "{customerId: ?, held: 150, spent: 0}", customerId));
  }

  @Test
  void badSettingsAreRefusedWithEveryFieldNamed() {
    Response answer =
        merchant.patch(
            SETTINGS,
            "{pointValue: 0.00001, cashbackPercent: 101, welcomePoints: -1, validity: 'P0D',"
                + " returnWindow: 'soon', sellerShares: {s1: 200}, cashBack: 1,"
                + " tiers: [{name: 'Gold', minSpend: 1.234, cashbackPercent: 3}]}");
    assertThat(answer.invalidFields())
        .containsExactlyInAnyOrder(
            "pointValue",
            "cashbackPercent",
            "welcomePoints",
            "validity",
            "returnWindow",
            "sellerShares.s1",
            "cashBack",
            "tiers[0].minSpend");
  }

  @Test
  void badBodiesAndQueriesNameTheirFields() {
    assertThat(merchant.post(ADJUSTMENTS, "{points: 0, reason: ' '}").invalidFields())
        .containsExactlyInAnyOrder("customerId", "points", "reason");
    assertThat(merchant.post(ACTIVITIES, "{type: 'REVIEW_APPROVED'}").invalidFields())
        .containsExactlyInAnyOrder("id", "customerId", "productId");
    assertThat(
            merchant
                .post("/admin/loyalty/campaigns", "{trigger: 'X', multiplier: 2}")
                .invalidFields())
        .containsExactly("multiplier");
    assertThat(customer.post("/customer/referral", "{}").invalidFields()).containsExactly("code");
    assertThat(customer.post("/checkout/apply-points", "{points: -1}").invalidFields())
        .containsExactly("points");
    assertThat(customer.get("/customer/points/history?cursor=x").invalidFields())
        .containsExactly("cursor");
    customer
        .post("/customer/referral", "{code: ?}", wallet().get("referralCode"))
        .error(400, "REFERRAL_INVALID");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "settlement", "customers"})
  void aReportComesAsJsonOrCsvAndRefusesABadRange(String name) {
    String report = "/admin/loyalty/reports/" + name;
    Api spreadsheet = merchant.withHeader("Accept", "text/csv");
    merchant.get(report + "?from=2020-01-01&to=2999-12-31").data(200);
    assertThat(spreadsheet.get(report).header("Content-Type")).startsWith("text/csv");
    assertThat(spreadsheet.get(report + "?from=2026-02-01&to=2026-01-01").invalidFields())
        .containsExactly("to");
  }

  @Test
  void anAdjustmentUnderOneKeyIsPostedOnceAndShowsItsAuthorToAdminsAlone() {
    Api keyed = merchant.withHeader("Idempotency-Key", unique("key"));
    String body = "{customerId: ?, points: ?, reason: '<b>סליחה</b>'}";
    JsonNode first = keyed.post(ADJUSTMENTS, body, customerId, 30).data(201);
    assertThat(keyed.post(ADJUSTMENTS, body, customerId, 30).data(201)).isEqualTo(first);
    keyed.post(ADJUSTMENTS, body, customerId, 31).error(422, "IDEMPOTENCY_MISMATCH");
    merchant.post(ADJUSTMENTS, body, customerId, -31).error(400, "POINTS_INSUFFICIENT");

    String admin = "/admin/loyalty/customers/" + customerId;
    assertThat(merchant.get(admin).data()).isEqualTo(wallet());
    assertThat(merchant.get(admin + "/history").data())
        .singleElement()
        .satisfies(entry -> assertHas(entry, "{points: 30, note: '<b>סליחה</b>', by: 'merchant'}"));
    assertThat(customer.get("/customer/points/history").data().get(0).has("by")).isFalse();
  }

  @Test
  void theSettingsKeepTheirHistory() {
    set("{reviewPoints: 11}");
    JsonNode latest = merchant.get(SETTINGS + "/history").data().get(0);
    assertThat(latest.at("/before/reviewPoints").asInt()).isEqualTo(10);
    assertThat(latest.at("/after/reviewPoints").asInt()).isEqualTo(11);
  }
}
