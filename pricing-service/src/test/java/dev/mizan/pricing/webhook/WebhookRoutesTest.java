package dev.mizan.pricing.webhook;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Receiver;
import dev.mizan.testkit.http.Wait;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class WebhookRoutesTest extends ServiceTest {
  private static final String WEBHOOKS = "/admin/webhooks";

  @ParameterizedTest
  @CsvSource({
    "GET,''",
    "POST,''",
    "GET,/x/deliveries",
    "POST,/x/test",
    "POST,/x/retry-failed",
    "POST,/x/rotate-secret",
    "POST,/x/deliveries/y/retry"
  })
  void everyRouteNeedsItsRole(String method, String rest) {
    assertNeedsRole("WEBHOOKS_WRITE", method, WEBHOOKS + rest);
  }

  @Test
  void aMisspeltEventOrAPlainUrlIsRefused() {
    assertThat(
            merchant
                .post(
                    WEBHOOKS,
                    "{url: 'hooks', events: ['dev.mizan.', 'dev.mizan.orders.', 'dev.mizan.order']}")
                .invalidFields())
        .containsExactly("url", "events[1]", "events[2]");
    assertThat(
            merchant
                .post(
                    WEBHOOKS,
                    "{url: 'http://shop.invalid/in', events: ['dev.mizan.'], isActive: false}")
                .invalidFields())
        .containsExactly("url");
  }

  @Test
  void aSecretIsShownOnceAndGoesOnSigningBesideTheNewOne() {
    try (Receiver receiver = new Receiver()) {
      JsonNode made =
          merchant.post(WEBHOOKS, "{url: ?, events: ['dev.mizan.']}", receiver.url()).data(201);
      String path = WEBHOOKS + "/" + made.get("id").asText();
      afterThisTest(() -> merchant.delete(path).data());
      receiver.trust(made.get("secret").asText());

      assertHas(
          merchant.post(path + "/test", "{}").data(),
          "{status: 'DELIVERED', attempts: [{statusCode: 204}]}");
      String rotated = merchant.post(path + "/rotate-secret", "{}").data().get("secret").asText();
      assertHas(merchant.post(path + "/test", "{}").data(), "{status: 'DELIVERED'}");
      receiver.trust("whsec_" + "A".repeat(32));
      assertHas(
          merchant.post(path + "/test", "{}").data(),
          "{status: 'FAILED', attempts: [{statusCode: 401}]}");
      receiver.trust(rotated);
      merchant
          .post(
              path
                  + "/deliveries/"
                  + merchant.get(path + "/deliveries?limit=1").data().at("/0/id").asText()
                  + "/retry",
              "{}")
          .data();

      Wait.until(
          "it is sent again",
          () ->
              merchant
                  .get(path + "/deliveries")
                  .data()
                  .findValuesAsText("status")
                  .equals(List.of("DELIVERED", "DELIVERED", "DELIVERED")));
      assertThat(receiver.events())
          .hasSize(3)
          .allSatisfy(event -> assertHas(event, "{type: 'dev.mizan.webhook.test'}"));
      assertThat(
              Stream.of(WEBHOOKS, path, path + "/history").map(each -> merchant.get(each).text()))
          .noneMatch(text -> text.contains("whsec_"));
    }
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() {
    try (Receiver receiver = new Receiver()) {
      JsonNode made =
          merchant.post(WEBHOOKS, "{url: ?, events: ['dev.mizan.']}", receiver.url()).data(201);
      String path = WEBHOOKS + "/" + made.get("id").asText();
      afterThisTest(() -> merchant.delete(path).data());
      receiver.trust(made.get("secret").asText());
      receiver.answer(count -> count == 1 ? 307 : 204);

      assertHas(
          merchant.post(path + "/test", "{}").data(),
          "{status: 'FAILED', attempts: [{statusCode: 307}]}");
      assertThat(receiver.requests()).isEqualTo(1);
    }
  }

  @Test
  void aKeyCreatesOnceAndNeverOpensALaterSecret() {
    var keyed = merchant.withHeader("Idempotency-Key", "once-" + UUID.randomUUID());
    String body = "{url: 'http://127.0.0.1/hook', events: ['dev.mizan.order.'], isActive: false}";
    JsonNode first = keyed.post(WEBHOOKS, body).data(201);
    String path = WEBHOOKS + "/" + first.path("id").asText();
    try {
      assertThat(first.path("secret").asText()).startsWith("whsec_");
      assertThat(keyed.post(WEBHOOKS, body).data(201)).isEqualTo(first);
      assertThat(keyed.post(WEBHOOKS, body.replace("hook", "other")).status()).isEqualTo(422);

      JsonNode rotated = keyed.post(path + "/rotate-secret", "{expectedSecretVersion: 1}").data();
      assertThat(keyed.post(path + "/rotate-secret", "{expectedSecretVersion: 1}").data())
          .isEqualTo(rotated);
      assertThat(keyed.post(WEBHOOKS, body).data(201).has("secret")).isFalse();
      assertThat(merchant.post(path + "/rotate-secret", "{expectedSecretVersion: 1}").status())
          .isEqualTo(409);
    } finally {
      merchant.delete(path);
    }
  }
}
