package dev.mizan.system.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Response;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Failures from every layer of a service come in the envelope. */
class EnvelopeIT extends SystemTest {
  private static final String COUPONS = "/admin/coupons";
  private static final String JSON = "application/json";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "[]",
        "null",
        "7",
        "{} {}",
        "{\"code\":\"A\",\"code\":\"B\"}",
        "{\"value\":1e99999999999}",
        "code=A"
      })
  void aBodyThatIsNoJsonObjectIsRefusedWithoutAClassName(String body) {
    Response answer = merchant.raw("POST", COUPONS, JSON, body);
    assertThat(answer.invalidFields()).containsExactly("body");
    assertThat(answer.text()).doesNotContain("Exception", "com.", "dev.");
  }

  @Test
  void anEmptyBodyLacksItsRequiredFields() {
    assertThat(merchant.raw("POST", COUPONS, JSON, "").invalidFields())
        .containsExactlyInAnyOrder("code", "type", "value");
  }

  @Test
  void aBodyIsReadAsJsonWhateverCurlCalledIt() {
    assertThat(
            merchant
                .raw(
                    "POST",
                    COUPONS,
                    "application/x-www-form-urlencoded",
                    "{\"type\":\"percent\",\"value\":5}")
                .invalidFields())
        .containsExactly("code");
  }

  @Test
  void nestingPastItsLimitIsNamed() {
    Response answer =
        merchant.raw("POST", COUPONS, JSON, "{\"a\":".repeat(33) + "1" + "}".repeat(33));
    assertThat(answer.error(400, "VALIDATION_ERROR").get("message").asText()).contains("32");
  }

  @Test
  void aBodyPastItsLimitIsRefusedWithOrWithoutALength() {
    byte[] body = ("{\"name\":\"" + "x".repeat(4 << 20) + "\"}").getBytes(StandardCharsets.UTF_8);
    merchant.raw("POST", COUPONS, JSON, BodyPublishers.ofByteArray(body)).error(413, "TOO_LARGE");
    merchant
        .raw(
            "POST",
            COUPONS,
            JSON,
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
        .error(413, "TOO_LARGE");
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

  @Test
  void unknownRoutesAndMethodsAreNamed() {
    JsonNode error = merchant.get(COUPONS + "/a/b/c").error(404, "NOT_FOUND");
    assertThat(error.get("path").asText()).isEqualTo("/api/v1" + COUPONS + "/a/b/c");
    merchant.delete(COUPONS).error(405, "METHOD_NOT_ALLOWED");
    merchant.get(COUPONS + "/" + Api.encode("\0$where/ת")).error(404, "NOT_FOUND");
  }

  @ParameterizedTest
  @CsvSource({
    "promotions-service, facts",
    "coupon-service, facts",
    "gift-inventory-service, facts",
    "gift-inventory-service, facts/stock",
    "loyalty-service, points/facts"
  })
  void theRoutesBehindAQuoteAreForServicesAloneAndCheckTheirBodies(String name, String route) {
    String url = SANDBOX.part(name).url() + "/internal/v1/";
    anonymous.at(url).post(route, "{}").error(401, "UNAUTHORIZED");
    anonymous.withToken("forged").at(url).post(route, "{}").error(401, "UNAUTHORIZED");
    Api expired = SANDBOX.signedIn("{sub: 'late', roles: ['SERVICE'], expiresIn: -60}");
    expired.at(url).post(route, "{}").error(401, "UNAUTHORIZED");
    // The second time, the token is a remembered one.
    merchant.at(url).post(route, "{}").error(403, "FORBIDDEN");
    merchant.at(url).post(route, "{}").error(403, "FORBIDDEN");

    Api service = SANDBOX.withRoles("SERVICE").at(url);
    for (String body : List.of("{}", "", "null", "{\"at\":")) {
      service.raw("POST", route, "application/json", body).error(400, "VALIDATION_ERROR");
    }
    service.raw("POST", route, "text/csv", " ".repeat(5 << 20)).error(413, "TOO_LARGE");
  }

  @Test
  void aTokenThatWasAcceptedIsRefusedOnceItExpires() {
    Api brief = SANDBOX.signedIn("{sub: 'brief', roles: ['PROMOS_WRITE'], expiresIn: 3}");
    brief.get("/admin/gifts").data();
    await().untilAsserted(() -> brief.get("/admin/gifts").error(401, "UNAUTHORIZED"));
  }
}
