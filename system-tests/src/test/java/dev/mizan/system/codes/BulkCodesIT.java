package dev.mizan.system.codes;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Job;
import dev.mizan.system.client.Json;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.Response;
import dev.mizan.system.client.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
        .get("/pricing/coupon/" + Api.encode(code))
        .data()
        .path("valid")
        .asBoolean();
  }

  private List<String> exported() {
    return exporting.get(codes).text().lines().skip(1).map(line -> line.split(",")[0]).toList();
  }

  @Test
  void generatedCodesOpenTheirCouponAndAreListedPageByPage() {
    assertThat(
            Job.of(merchant, merchant.post(codes, "{count: 1500, prefix: 'news-'}"))
                .result()
                .path("added")
                .asInt())
        .isEqualTo(1500);
    Response first = merchant.get(codes + "?limit=999");
    Response rest =
        merchant.get(codes + "?limit=999&cursor=" + first.json().at("/page/next").asText());
    List<String> listed =
        Stream.of(first, rest)
            .flatMap(page -> page.data().findValuesAsText("code").stream())
            .toList();

    assertThat(rest.json().at("/page/next").isNull()).isTrue();
    assertThat(listed)
        .hasSize(1500)
        .doesNotHaveDuplicates()
        .allMatch(code -> code.matches("NEWS-[2-9A-Z]{12}"))
        .isEqualTo(exported());
    assertThat(isValid(listed.get(1499).toLowerCase(Locale.ROOT))).isTrue();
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
  void aRuleUnderAPastedListDoesNotBecomeACode() {
    Job job = Job.ofCsv(merchant, codes, ofString("code\n" + unique("IMP") + "\n-----"));

    assertThat(job.error().path("message").asText()).contains("row 3", "a letter or a digit");
    assertThat(exported()).isEmpty();
  }

  @Test
  void importedCodesAreUniqueInBothDirectionsUntilTheirCouponIsDeleted() {
    String code = unique("IMP");
    assertThat(
            Job.ofCsv(merchant, codes, ofString("code\n" + code + "\n" + own))
                .error()
                .path("message")
                .asText())
        .contains("row 3", own, "taken");
    assertThat(exported()).isEmpty();

    assertThat(
            Job.ofCsv(
                    merchant,
                    codes,
                    ofString("Code\n" + code + "\n " + code.toLowerCase(Locale.ROOT)))
                .result())
        .isEqualTo(Json.of("{added: 1, skipped: 1}"));
    assertThat(Job.ofCsv(merchant, codes, ofByteArray(exporting.get(codes).bytes())).result())
        .isEqualTo(Json.of("{added: 0, skipped: 1}"));
    merchant
        .post("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code)
        .error(409, "CONFLICT");

    merchant.delete(coupon).data();
    await().until(() -> !isValid(code));
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code);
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

  @Test
  void couponsExportWithTheirUsage() {
    assertThat(exporting.get("/admin/coupons?q=" + own).text())
        .contains("id,code,name,", ",usedCount,", "," + own + ",'=news,true,percent,10,")
        .hasLineCount(2);
  }

  @Test
  void badRequestsForCodesNameTheirField() {
    assertThat(merchant.post(codes, "{count: 1000001, size: 1}").invalidFields())
        .containsExactlyInAnyOrder("count", "size");
    assertThat(merchant.post(codes, "{count: 1000, length: 6}").invalidFields())
        .containsExactly("length");
    assertThat(merchant.post(codes, "{count: 1, prefix: ?}", "P".repeat(29)).invalidFields())
        .containsExactly("prefix");
    assertThat(merchant.raw("POST", codes, "text/csv", "Winners\nA").invalidFields())
        .containsExactly("file");
    assertThat(merchant.get(codes + "?cursor=x").invalidFields()).containsExactly("cursor");
    merchant.post("/admin/coupons/none/codes", "{count: 1}").error(404, "NOT_FOUND");
    exporting.get("/admin/coupons/none/codes").error(404, "NOT_FOUND");
    merchant.get(codes + "/jobs/none").error(404, "NOT_FOUND");
  }

  @Test
  void codesNeedThePromotionsRole() {
    assertNeedsRole("PROMOS_WRITE", "POST", codes);
    assertNeedsRole("PROMOS_WRITE", "GET", codes);
    assertNeedsRole("PROMOS_WRITE", "GET", codes + "/jobs/any");
    SANDBOX.newCustomer().raw("POST", codes, "text/csv", "code\nA").error(403, "FORBIDDEN");
    SANDBOX.newCustomer().withHeader("Accept", "text/csv").get(codes).error(403, "FORBIDDEN");
  }
}
