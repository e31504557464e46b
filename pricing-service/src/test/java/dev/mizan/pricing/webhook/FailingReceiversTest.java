package dev.mizan.pricing.webhook;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.store.Gzip;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Receiver;
import dev.mizan.testkit.http.Wait;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bson.types.Binary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class FailingReceiversTest extends ServiceTest {
  @Inject Deliveries deliveries;
  @Inject DeliverySweepers sweepers;
  @Inject MeterRegistry metrics;

  private Receiver receiver;
  private String id;
  private String path;

  @BeforeEach
  void subscribe() {
    receiver = new Receiver();
    afterThisTest(receiver::close);
    JsonNode made =
        merchant
            .post("/admin/webhooks", "{url: ?, events: ['dev.mizan.']}", receiver.url())
            .data(201);
    id = made.get("id").asText();
    path = "/admin/webhooks/" + id;
    afterThisTest(() -> merchant.delete(path));
    receiver.trust(made.get("secret").asText());
  }

  @Test
  void aDeadReceiverGetsAFewProbesAndNotItsWholeBacklogUntilItIsBack() {
    receiver.answer(count -> 500);
    queue(200, Instant.now());

    Wait.until(
        "it has failed for a while",
        () -> metrics.get("mizan.webhook.failing.seconds").gauge().value() >= 3);
    assertThat(receiver.requests()).isBetween(CircuitBreakers.FAILURES_TO_OPEN, 40);
    assertThat(merchant.get(path).data().get("failingSince").isTextual()).isTrue();

    receiver.answer(count -> 204);
    Wait.until("all have come", () -> receiver.events().size() == 200);
    assertHas(merchant.get(path).data(), "{failingSince: null, pausedUntil: null}");
  }

  @Test
  void aReceiverThatIsGoneSwitchesItsWebhookOff() {
    receiver.answer(count -> 410);
    queue(1, Instant.now());

    Wait.until("it is off", () -> !merchant.get(path).data().get("isActive").asBoolean());
    assertThat(statuses()).containsExactly("FAILED");
  }

  @Test
  void eventsWaitOutARetryAfterAreGivenUpAfterThreeDaysAndAreAllSentAgainInOneCall() {
    queue(1, Instant.now());
    Wait.until("one is delivered", () -> statuses().contains("DELIVERED"));
    receiver.retryAfter("3600");
    receiver.answer(count -> 429);
    merchant.post(path + "/test", "{}").data();
    queue(1, Instant.now());
    Wait.until("it is paused", () -> merchant.get(path).data().get("pausedUntil").isTextual());
    assertThat(Instant.parse(merchant.get(path).data().get("pausedUntil").asText()))
        .isAfter(Instant.now().plus(Duration.ofMinutes(50)));
    double before = metrics.get("mizan.webhook.events.given.up").counter().count();

    queue(5, Instant.now().minus(Duration.ofHours(73)));
    queue(1, Instant.now().minus(Duration.ofHours(71)));
    sweepers.endOld();
    assertThat(metrics.get("mizan.webhook.events.given.up").counter().count())
        .isEqualTo(before + 5);
    assertThat(receiver.requests()).isEqualTo(3);

    receiver.answer(count -> 204);
    assertHas(merchant.post(path + "/retry-failed", "{}").data(), "{events: 5}");
    Wait.until("all but the test have come", () -> receiver.events().size() == 8);
  }

  @Test
  void theBacklogOfADeletedWebhookIsDroppedInTheBackground() {
    merchant.patch(path, "{isActive: false}").data();
    queue(1_500, Instant.now());

    merchant.delete(path).data();

    Wait.until("it is gone", () -> deliveries.withSomethingDue(List.of(id)).isEmpty());
    assertThat(receiver.requests()).isZero();
  }

  private List<String> statuses() {
    return merchant.get(path + "/deliveries").data().findValuesAsText("status");
  }

  private void queue(int events, Instant at) {
    deliveries.add(
        Stream.generate(() -> Json.of("{id: ?, type: 'dev.mizan.order.placed'}", unique("event")))
            .limit(events)
            .map(
                event ->
                    EventDelivery.of(
                        id,
                        event,
                        new Binary(Gzip.pack(event.toString().getBytes(StandardCharsets.UTF_8))),
                        at))
            .toList());
  }
}
