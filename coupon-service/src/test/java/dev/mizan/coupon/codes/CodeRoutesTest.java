package dev.mizan.coupon.codes;

import static dev.mizan.testkit.http.Fields.assertHas;
import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class CodeRoutesTest extends ServiceTest {
  private final String own = unique("OWN");
  private final Api exporting = merchant.withHeader("Accept", "text/csv");
  private String coupon;
  private String codes;

  @BeforeEach
  void createTheCoupon() {
    coupon =
        "/admin/coupons/"
            + createForThisTest(
                "/admin/coupons", "{code: ?, name: '=news', type: 'percent', value: 10}", own);
    codes = coupon + "/codes";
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
        .satisfies(result -> assertHas((JsonNode) result, "{added: 1, skipped: 1}"));
    assertThat(Job.ofCsv(merchant, codes, ofByteArray(exporting.get(codes).bytes())).result())
        .satisfies(result -> assertHas((JsonNode) result, "{added: 0, skipped: 1}"));
    merchant
        .post("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code)
        .error(409, "CONFLICT");

    merchant.delete(coupon).data();
    await().until(() -> !isValid(code));
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code);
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
    callers.newCustomer().raw("POST", codes, "text/csv", "code\nA").error(403, "FORBIDDEN");
    callers.newCustomer().withHeader("Accept", "text/csv").get(codes).error(403, "FORBIDDEN");
  }

  private boolean isValid(String code) {
    return service()
        .post(
            "/facts",
            Json.of(
                dev.mizan.web.json.Json.write(
                    FactsQuery.ofCode(new CouponCode(code), Instant.now()))))
        .json()
        .hasNonNull("coupon");
  }

  private List<String> exported() {
    return exporting.get(codes).text().lines().skip(1).map(line -> line.split(",")[0]).toList();
  }
}
