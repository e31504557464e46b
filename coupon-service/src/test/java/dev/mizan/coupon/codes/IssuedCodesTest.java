package dev.mizan.coupon.codes;

import static dev.mizan.testkit.http.Fields.assertHas;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import dev.mizan.web.json.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class IssuedCodesTest extends ServiceTest {
  private final String own = unique("NEWS");
  private String id;
  private String coupon;

  @BeforeEach
  void createTheCoupon() {
    id = createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", own);
    coupon = "/admin/coupons/" + id;
  }

  @ParameterizedTest
  @ValueSource(strings = {"batch", "file", "personal", "reward"})
  void theFirstOtherCodeClosesTheCouponsOwn(String way) {
    make(way, false);

    assertHas(facts(own, "a"), "{usage: {withheld: true}}");
    assertThat(reserve(own)).isEqualTo("COUPON_NOT_FOUND");
  }

  @ParameterizedTest
  @ValueSource(strings = {"batch", "file", "personal"})
  void keepOwnCodeLeavesItOpenAlsoThroughLaterCodes(String way) {
    make(way, true);
    make("batch", false);

    assertThat(reserve(own)).isEqualTo("held");
  }

  @Test
  void anOwnCodeThatAnOrderHasUsedStaysOpen() {
    reserve(own);
    make("batch", false);

    assertThat(reserve(own)).isEqualTo("held");
  }

  @Test
  void onlyAMerchantWhoSaysSoOpensItAgain() {
    JsonNode whileOpen = merchant.get(coupon).data();
    make("personal", false);
    merchant.put(coupon, whileOpen).error(409, "CONFLICT");
    assertHas(
        merchant.put(coupon, "{code: ?, type: 'fixed', value: 6}", own).data(),
        "{value: 6, issuedOnly: true}");

    merchant.patch(coupon, "{issuedOnly: false}").data();
    make("personal", false);
    assertThat(reserve(own)).isEqualTo("held");
  }

  @ParameterizedTest
  @CsvSource({"usageLimit, COUPON_LIMIT_REACHED", "usagePerUser, COUPON_USER_LIMIT_REACHED"})
  void theCouponsLimitsBindItsPersonalCodes(String limit, String refusal) {
    merchant.patch(coupon, "{" + limit + ": 1}").data();
    String first = personal();
    String second = personal();

    assertThat(reserve(first)).isEqualTo("held");
    assertThat(reserve(second)).isEqualTo(refusal);
    assertHas(facts(second, "a"), "{coupon: {" + limit + ": 1}}");
    assertHas(listed(second), "{state: 'limit_reached'}");
  }

  @Test
  void noCodeIsSoldThatItsBuyerCouldNotUse() {
    merchant.patch(coupon, "{usagePerUser: 1, usageLimit: 1}").data();
    String code = sell(unique("prize"), "a").asText();
    assertThat(sell(unique("prize"), "a").isTextual()).isFalse();

    assertThat(reserve(code)).isEqualTo("held");
    assertThat(sell(unique("prize"), "b").isTextual()).isFalse();
    assertHas(
        service().post("/codes/check", "{ids: [?]}", id).json(),
        "{checks: [{exists: true, live: false}]}");
  }

  @Test
  void customerIdsBindPersonalCodes() {
    String code = personal();
    merchant.patch(coupon, "{customerIds: ['b']}").data();

    assertThat(facts(code, "a").at("/coupon/customerIds").toString()).isEqualTo("[]");
    assertThat(merchant.post(coupon + "/issue", "{customerId: 'a'}").invalidFields())
        .containsExactly("customerId");
  }

  @Test
  void anImportedCodeKeepsItsOwnEnd() {
    String dated = unique("DATED");
    String plain = unique("PLAIN");
    Job.ofCsv(
            merchant,
            coupon + "/codes",
            ofString("code,endAt\n" + dated + ",2090-01-01T00:00:00Z\n" + plain + ","))
        .result();

    assertThat(Instant.parse(facts(dated, "a").at("/coupon/header/lifetime/endAt").asText()))
        .isEqualTo("2090-01-01T00:00:00Z");
    assertThat(facts(plain, "a").at("/coupon/header/lifetime").hasNonNull("endAt")).isFalse();
    assertThat(merchant.get(coupon + "/codes").data())
        .extracting(code -> code.hasNonNull("endsAt"))
        .containsExactly(true, false);
  }

  @Test
  void aWithdrawnCodeOpensNoOrder() {
    String prize = unique("prize");
    String code = sell(prize, "a").asText();

    assertThat(List.of(withdraw(prize), withdraw(prize))).containsOnly("WITHDRAWN");
    assertHas(facts(code, "a"), "{coupon: {header: {lifetime: {switchedOn: false}}}}");
    assertThat(reserve(code)).isEqualTo("COUPON_NOT_FOUND");
    assertHas(listed(code), "{state: 'withdrawn'}");
    assertHas(merchant.get(coupon).data(), "{reservedCount: 0}");
    assertIsForServicesAlone("POST", "/codes/withdraw");
  }

  @ParameterizedTest
  @CsvSource({"CONFIRMED, SPENT", "CANCELLED, WITHDRAWN"})
  void aWithdrawalTellsWhetherAnOrderHasTheCode(OrderOutcome fate, String outcome) {
    String prize = unique("prize");
    String order = unique("order");
    reserve(order, sell(prize, "a").asText());
    assertThat(withdraw(prize)).isEqualTo("HELD");

    CDI.current().select(Holds.class).get().follow(order, fate, Instant.now());
    assertThat(withdraw(prize)).isEqualTo(outcome);
  }

  @Test
  void aWithdrawalThatOvertakesTheIssueLeavesNoCode() {
    String prize = unique("prize");

    assertThat(withdraw(prize)).isEqualTo("WITHDRAWN");
    assertThat(sell(prize, "a").isTextual()).isFalse();
  }

  @Test
  void aCodeIsFreedWhenItsCouponIsRenamedOrDeleted() {
    String other = unique("OTHER");
    JsonNode renamed = merchant.patch(coupon, "{code: ?}", other).data();
    merchant.patch(coupon, "{value: 6}").data();
    assertThat(Instant.parse(facts(own, "a").at("/usage/freedAt").asText()))
        .isCloseTo(Instant.parse(renamed.get("updatedAt").asText()), within(1, ChronoUnit.MILLIS));

    merchant.delete(coupon).data();
    assertThat(facts(other, "a").at("/usage/freedAt").isTextual()).isTrue();
    assertThat(facts(unique("NEVER"), "a").path("usage").has("freedAt")).isFalse();
  }

  @Test
  void aSecretCodeIsLookedUpInABody() {
    String code = personal();

    assertHas(
        merchant.post("/admin/coupons/lookup", "{code: ?}", code).data(), "{kind: 'personal'}");
    assertHas(merchant.get("/admin/coupons/lookup?code=" + code).data(), "{kind: 'personal'}");
    assertHas(merchant.get("/admin/coupons/lookup?code=" + own).data(), "{state: 'issued_only'}");
    customer.post("/admin/coupons/lookup", "{code: ?}", code).error(403, "FORBIDDEN");
  }

  @Test
  void aCustomersListDoesNotTellTheOwnCodeByTheCouponsName() {
    merchant.patch(coupon, "{name: ?}", "Campaign " + own).data();

    assertThat(listed(personal()).toString()).doesNotContainIgnoringCase(own);
  }

  private void make(String way, boolean keep) {
    switch (way) {
      case "batch" ->
          Job.of(
                  merchant,
                  merchant.post(
                      coupon + "/codes", keep ? "{count: 1, keepOwnCode: true}" : "{count: 1}"))
              .result();
      case "file" ->
          Job.ofCsv(
                  merchant,
                  coupon + "/codes" + (keep ? "?keepOwnCode=true" : ""),
                  ofString("code\n" + unique("IMP")))
              .result();
      case "personal" ->
          merchant
              .post(
                  coupon + "/issue",
                  keep ? "{customerId: 'a', keepOwnCode: true}" : "{customerId: 'a'}")
              .data(201);
      default -> sell(unique("prize"), "a");
    }
  }

  private String personal() {
    return merchant.post(coupon + "/issue", "{customerId: 'a'}").data(201).get("code").asText();
  }

  private JsonNode listed(String code) {
    return merchant
        .get("/customer/codes?customerId=a&limit=1000")
        .data()
        .valueStream()
        .filter(each -> each.get("code").asText().equals(code))
        .findAny()
        .orElseThrow();
  }

  private JsonNode sell(String prize, String customerId) {
    return service()
        .post(
            "/codes/issue",
            "{id: ?, couponId: ?, customerId: ?, onlyIfLive: true}",
            prize,
            id,
            customerId)
        .json()
        .path("code");
  }

  private String withdraw(String prize) {
    return service().post("/codes/withdraw", "{id: ?}", prize).json().path("outcome").asText();
  }

  private JsonNode facts(String code, String customerId) {
    ObjectNode query = Json.tree(FactsQuery.ofCode(new CouponCode(code), Instant.now()));
    return service().post("/facts", query.put("customerId", customerId)).json();
  }

  private String reserve(String code) {
    return reserve(unique("order"), code);
  }

  private String reserve(String order, String code) {
    JsonNode claim =
        Json.tree(new CouponClaim(id, new CouponCode(code), 500, Currency.getInstance("ILS")));
    Response answer = service().post("/holds/reserve", holdRequest(order, claim));
    assertThat(answer.status()).isEqualTo(200);
    return answer.json().path("refusal").asText("held");
  }
}
