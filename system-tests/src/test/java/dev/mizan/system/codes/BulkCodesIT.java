package dev.mizan.system.codes;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkCodesIT extends SystemTest {
  private final String own = unique("OWN");
  private final String coupon =
      "/admin/coupons/"
          + createForThisTest(
              "/admin/coupons", "{code: ?, name: '=news', type: 'percent', value: 10}", own);
  private final String codes = coupon + "/codes";
  private final Api exporting = merchant.withHeader("Accept", "text/csv");

  private boolean isValid(String code) {
    return SANDBOX
        .newCustomer()
        .post("/pricing/coupon", "{code: ?}", code)
        .data()
        .path("valid")
        .asBoolean();
  }

  private List<String> exported() {
    return exporting.get(codes).text().lines().skip(1).map(line -> line.split(",")[0]).toList();
  }

  @Test
  void aSingleUseCodeInTwoCartsMakesOneOrder() {
    String code = unique("ONCE");
    String item = unique("ITEM");
    merchant
        .put(
            "/admin/products/" + item,
            "{title: 'Mug', variants: [{id: ?, prices: [{amount: 50}]}]}",
            item)
        .data();
    Job.ofCsv(merchant, codes, ofString("code\n" + code)).result();
    JsonNode cart =
        Json.of(
            "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, quantity: 1}]}",
            code,
            item);
    SANDBOX
        .replicas("pricing-service")
        .forEach(
            replica ->
                await()
                    .until(
                        () -> replica.direct(anonymous).get("/products/" + item).status() == 200));

    List<CompletableFuture<Response>> racing =
        Stream.generate(SANDBOX::newCustomer)
            .limit(2)
            .map(
                customer ->
                    CompletableFuture.supplyAsync(
                        () -> customer.post("/checkout/external", cart),
                        task -> new Thread(task).start()))
            .toList();
    List<Response> answers =
        racing.stream()
            .map(CompletableFuture::join)
            .sorted(Comparator.comparing(Response::status))
            .toList();
    assertThat(answers.get(0).data(201).at("/pricing/totalMinor").asInt()).isEqualTo(4500);
    answers.get(1).error(400, "COUPON_LIMIT_REACHED");
    assertThat(merchant.get(codes).data().at("/0/state").asText()).isEqualTo("reserved");

    merchant.post("/order/confirm", "{orderId: ?}", answers.get(0).id()).data();
    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> exporting.get(codes).text().contains(code + ",used,"));
  }

  @Test
  void aBatchClosesTheOwnCodeAndItsCodesAreValid() {
    Job.of(merchant, merchant.post(codes, "{count: 1, prefix: ?}", own + "-")).result();
    SANDBOX.settleDefinitions();
    String code = exported().get(0);

    assertThat(isValid(own)).isFalse();
    assertThat(isValid(code)).isTrue();
    assertThat(anonymous.get("/pricing/coupon/" + code).data())
        .isEqualTo(anonymous.post("/pricing/coupon", "{code: ?}", code).data());
  }

  @Test
  void aJobKilledHalfWayEndsWithExactlyTheCountAskedFor() {
    List<Part> replicas = SANDBOX.replicas("coupon-service");
    afterThisTest(SANDBOX::awaitReady);
    Job job = Job.of(merchant, merchant.post(codes, "{count: 40000}"));
    await()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(60))
        .until(() -> job.state().path("done").asInt() > 0);
    replicas.forEach(Part::freeze);
    Instant killed = Instant.now();
    replicas.forEach(Part::kill);
    replicas.forEach(Part::awaitReady);
    Wait.until("the job can be read", () -> merchant.get(job.path()).status() == 200);

    assertThat(job.result().path("added").asInt()).isEqualTo(40_000);
    assertThat(Instant.parse(job.state().path("finishedAt").asText())).isAfter(killed);
    List<String> made = exported();
    assertThat(Set.copyOf(made)).hasSize(40_000).hasSameSizeAs(made);
    assertThat(isValid(made.get(39_999))).isTrue();
  }
}
