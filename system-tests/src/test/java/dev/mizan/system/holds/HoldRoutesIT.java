package dev.mizan.system.holds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Json;
import dev.mizan.system.client.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class HoldRoutesIT extends LedgerTest {
  private static final Map<String, String> METHODS =
      Map.of("/reserve", "POST", "/release", "POST", "", "GET", "/pools", "GET");

  @ParameterizedTest
  @FieldSource("LEDGERS")
  void onlyAServiceMayCallThem(String ledger) {
    Api elsewhere = SANDBOX.signedIn("{sub: 'other', roles: ['SERVICE'], audience: 'another-api'}");
    METHODS.forEach(
        (path, method) -> {
          at(ledger, anonymous).call(method, path, "{}").error(401, "UNAUTHORIZED");
          at(ledger, elsewhere).call(method, path, "{}").error(401, "UNAUTHORIZED");
          at(ledger, merchant).call(method, path, "{}").error(403, "FORBIDDEN");
        });
  }

  @ParameterizedTest
  @FieldSource("LEDGERS")
  void aMalformedRequestIsBadInput(String ledger) {
    Api service = at(ledger, SANDBOX.withRoles("SERVICE"));
    for (String body : List.of("", "{}", "[", "null")) {
      service.raw("POST", "/reserve", "application/json", body).error(400, "VALIDATION_ERROR");
      service.raw("POST", "/release", "application/json", body).error(400, "VALIDATION_ERROR");
    }
    service
        .post("/reserve", request(unique("order"), Json.of("{}")))
        .error(400, "VALIDATION_ERROR");
    assertThat(service.get("/pools?limit=0").invalidFields()).containsExactly("limit");
  }

  @Test
  void theAuditPagesShowAHoldAndItsPoolAndAReleaseIsFinal() {
    String gift = gift(1, 5);
    Api service = at("gift-inventory-service", SANDBOX.withRoles("SERVICE"));
    String order = unique("order");
    JsonNode request =
        request(order, Json.of("{gifts: [{gift: {productId: ?}, quantity: 9}]}", gift));

    assertThat(service.post("/reserve", request).json().at("/gifts/0/quantity").asInt())
        .isEqualTo(5);

    JsonNode share = find(service, "", "orderId", order).at("/shares/0");
    assertThat(find(service, "/pools", "pool", share.get("pool").asText()).get("reserved"))
        .isEqualTo(share.get("amount"));
    service.post("/release", "{orderId: ?}", order);
    assertThat(service.post("/reserve", request).json().get("refusal").asText())
        .isEqualTo("TOO_LATE");
    assertShown(stockOf(gift), "{available: 5}");
  }

  private static JsonNode request(String order, JsonNode claim) {
    String soon = Instant.now().plusSeconds(300).toString();
    return Json.of(
        "{orderId: ?, customerId: 'a', deadline: ?, expiresAt: ?, claim: ?}",
        order,
        soon,
        soon,
        claim);
  }

  private static JsonNode find(Api service, String list, String field, String value) {
    for (String query = "?limit=100"; ; ) {
      Response page = service.get(list + query);
      for (JsonNode row : page.data()) {
        if (row.get(field).asText().equals(value)) {
          return row;
        }
      }
      query = "?limit=100&cursor=" + page.json().at("/page/next").asText();
    }
  }

  private static Api at(String ledger, Api caller) {
    return caller.at(SANDBOX.part(ledger).url() + "/internal/v1/holds");
  }
}
