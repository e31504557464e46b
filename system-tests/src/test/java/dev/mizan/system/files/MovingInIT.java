package dev.mizan.system.files;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.Workbooks;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovingInIT extends SystemTest {
  private final String tag = unique("in").toUpperCase(Locale.ROOT);

  private JsonNode send(String path, String file) {
    JsonNode result =
        Job.ofCsv(merchant, path, BodyPublishers.ofString(file.replace("@", tag))).result();
    SANDBOX.settleDefinitions();
    return result;
  }

  private JsonNode coupon(String code) {
    return merchant.get("/admin/coupons?q=" + code + tag).data().get(0);
  }

  private JsonNode quote(String code) {
    return SANDBOX
        .server()
        .post(
            "/integration/quote",
            "{couponCode: ?, customer: {id: ?}, shipping: {fee: 25}, lines: [{id: 'l', unitPrice: 40, quantity: 2}]}",
            code + tag,
            tag)
        .data();
  }

  @Test
  void aSalePriceIsOneRuleThatLaterFilesUpdateAndRemove() {
    String file = "Handle,Title,Variant Price,Variant Compare At Price\n@,Tea,";
    String rules = "/admin/promotions/rules?q=" + tag;
    assertHas(
        send("/admin/products/import", file + "18,20"), "{created: 1, saleRules: {created: 1}}");
    assertHas(
        send("/admin/products/import", file + "18,20"),
        "{unchanged: 1, saleRules: {unchanged: 1}}");
    merchant
        .patch(
            "/admin/promotions/rules/" + merchant.get(rules).data().at("/0/id").asText(),
            "{priority: 7}")
        .data();

    assertHas(
        send("/admin/products/import", file + "15,20"), "{unchanged: 1, saleRules: {updated: 1}}");
    assertHas(merchant.get(rules).data(), "[{priority: 7, effects: {specialPrice: 15}}]");
    assertHas(
        SANDBOX
            .newCustomer()
            .post(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
                tag)
            .data(),
        "{items: [{originalUnitPrice: 20, unitPrice: 15}]}");
    assertHas(
        send("/admin/products/import", file + "20,"), "{unchanged: 1, saleRules: {removed: 1}}");
    assertThat(merchant.get(rules).data()).isEmpty();
  }

  @Test
  void shopifysDiscountsKeepTheirTermsAndWhatIsLeftOfThem() {
    String file =
        """
      Name,Value,Value Type,Type,Discount Class,Minimum Purchase Requirements,Customer Selection,Times Used In Total,Applies Once Per Customer,Usage Limit Per Code,Status,Start,End
      TEN@,-10.0,fixed_amount,Amount Off,order,50.0,all,3,1,5,Active,2020-01-01 00:00:00 +0000,
      THREE@,-10.0,percentage,Amount Off,order,3,all,0,1,,Active,2020-01-01 00:00:00 +0000,
      OLD@,-20.0,percentage,Amount Off,order,,all,0,,,Expired,2020-01-01 00:00:00 +0000,2021-01-01 00:00:00 +0000
      SPENT@,-20.0,percentage,Amount Off,order,,all,5,,5,Active,2020-01-01 00:00:00 +0000,
      SOME@,-50.0,percentage,Amount Off,product,,all,0,1,,Active,2020-01-01 00:00:00 +0000,
      SHIP@,-100.0,percentage,Free Shipping,shipping,60.0,all,0,,100,Active,2020-01-01 00:00:00 +0000,
      An app,,app,App Discount,product,,all,0,,,Active,2020-01-01 00:00:00 +0000,
      """;
    assertHas(
        send("/admin/coupons/import", file),
        "{created: 6, shippingOffers: {created: 1}, file: {layout: 'shopify', rowsPassedOver: [{rows: [8]}], warnings: [{rows: [5]}, {rows: [6]}]}}");
    assertHas(
        send("/admin/coupons/import", file), "{unchanged: 6, shippingOffers: {unchanged: 1}}");

    assertHas(
        coupon("TEN"),
        "{type: 'fixed', value: 10, minOrderTotal: 50, usageLimit: 2, usagePerUser: 1}");
    assertHas(quote("TEN"), "{discounts: {coupon: {amount: 10}}, shippingFee: 25}");
    assertHas(quote("SHIP"), "{discounts: {coupon: {amount: 0}}, shippingFee: 0}");
    assertHas(quote("OLD"), "{meta: {codes: [{reason: 'expired'}]}}");
    List.of("THREE", "SPENT", "SOME")
        .forEach(code -> assertHas(quote(code), "{discounts: {coupon: {amount: 0}}}"));

    String exported =
        merchant.withHeader("Accept", "text/csv").get("/admin/coupons?q=" + tag).text();
    assertHas(send("/admin/coupons/import", exported), "{unchanged: 6, file: {layout: 'mizan'}}");
  }

  @Test
  void aCouponWhoseExclusionWouldLeaveNothingOutArrivesSwitchedOff() {
    merchant.put("/admin/categories/wine" + tag, "{name: 'Wine'}").data(200);
    String file =
        """
      post_title,post_status,discount_type,coupon_amount,exclude_product_categories
      known@,publish,percent,25,wine@
      numbered@,publish,percent,25,77
      """;

    assertHas(send("/admin/coupons/import", file), "{created: 2, file: {warnings: [{rows: [3]}]}}");
    assertHas(send("/admin/coupons/import", file), "{unchanged: 2}");
    assertHas(coupon("KNOWN"), "{isActive: true}");
    assertHas(coupon("NUMBERED"), "{isActive: false}");

    merchant
        .patch("/admin/coupons/" + coupon("NUMBERED").get("id").asText(), "{isActive: true}")
        .data(200);
    assertHas(send("/admin/coupons/import", file), "{unchanged: 2}");
  }

  @Test
  void aMisspeltLimitStopsAFileOfCoupons() {
    String dryRun = "/admin/coupons/import?dryRun=true";
    String file = "code,type,value,usageLimt,notes\n" + tag + ",percent,10,5,spring";

    assertThat(merchant.raw("POST", dryRun, "text/csv", file).invalidFields())
        .containsExactly("usageLimt");
    assertHas(
        merchant
            .raw(
                "POST",
                dryRun + "&mapping=" + Api.encode("{\"usageLimit\": null}"),
                "text/csv",
                file)
            .data(),
        "{created: 1, file: {ignoredColumns: ['usageLimt', 'notes']}}");
  }

  @Test
  void wooCommercesCouponsDoToo() {
    String file =
        """
      post_title,post_status,discount_type,coupon_amount,usage_limit,usage_count,expiry_date,free_shipping,exclude_product_categories,maximum_amount
      both@,publish,percent,25,0,9,2099-03-01,yes,,
      small@,publish,fixed_cart,5,,,,no,77,79.99
      draft@,draft,percent,25,,,,no,,
      """;
    assertHas(
        send("/admin/coupons/import", file),
        "{created: 3, warnings: [{code: 'UNKNOWN_CATEGORY'}], file: {layout: 'woocommerce'}}");

    assertHas(coupon("BOTH"), "{usageLimit: null, endAt: '2099-02-28T22:00:00Z'}");
    assertHas(quote("BOTH"), "{discounts: {coupon: {amount: 20}}, shippingFee: 0}");
    List.of("SMALL", "DRAFT")
        .forEach(code -> assertHas(quote(code), "{discounts: {coupon: {amount: 0}}}"));
    assertHas(
        send("/admin/coupons/import", file.replace("yes", "no")),
        "{unchanged: 3, shippingOffers: {removed: 1}}");
  }

  @Test
  void onlyCodesThatCouldStillBeRedeemedAreTaken() {
    String codes =
        "/admin/coupons/"
            + merchant.post("/admin/coupons", "{code: ?, type: 'percent', value: 5}", tag).id()
            + "/codes";
    byte[] workbook =
        Workbooks.of(
            book ->
                Workbooks.fill(
                    book.newWorksheet("Codes"),
                    "Discount code,state,Active,Expires,Times used\nA@,available\nB@,used\nC@,,FALSE\nD@,,,2020-01-31\nE@,,,,1\nF@,,,2099-01-31,0\nTotal: 6"
                        .replace("@", tag)));
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    assertHas(
        merchant
            .raw("POST", codes + "?dryRun=true", type, BodyPublishers.ofByteArray(workbook))
            .data(),
        "{added: 2}");
    assertThat(merchant.get(codes).data()).isEmpty();
    assertHas(
        Job.of(merchant, merchant.raw("POST", codes, type, BodyPublishers.ofByteArray(workbook)))
            .result(),
        "{added: 2, file: {sheet: 'Codes', rowsPassedOver: [{rows: [3, 6]}, {rows: [4]}, {rows: [5]}, {rows: [8]}], warnings: []}}");
    assertHas(merchant.get(codes).data(), "[{code: ?}, {code: ?}]", "A" + tag, "F" + tag);
    assertThat(merchant.get(codes).data().at("/1/endsAt").asText()).startsWith("2099-01-31T");
    assertThat(
            Job.ofCsv(merchant, codes, BodyPublishers.ofString("code\n1.23457E+15"))
                .error()
                .toString())
        .contains("rounded");
  }

  @Test
  void anExportOfOrdersCanBeBacktested() {
    SANDBOX
        .server()
        .put(
            "/integration/orders/" + tag,
            "{confirmed: true, lines: [{id: 'l', variantId: ?, unitPrice: 19.9, quantity: 3}]}",
            tag)
        .data(201);
    String file =
        merchant.withHeader("Accept", "text/csv").get("/admin/orders?externalId=" + tag).text();
    String drafts =
        Json.of("{rules: [{conditions: {variantId: ?}, effects: {amountOff: 1}}]}", tag).toString();

    assertHas(
        send("/admin/backtests/csv?drafts=" + Api.encode(drafts), file),
        "{ordersSeen: 1, listValueMinor: 5970, extraDiscountMinor: 300}");
  }

  @Test
  void theGuideGoesFromAnExportToABacktest(@TempDir Path folder) throws Exception {
    String script =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(ProjectFiles.text("docs/moving-in.md"))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining())
            .replace("http://localhost:8080", SANDBOX.url());
    Process shell =
        new ProcessBuilder("bash", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(shell.waitFor()).as(output).isZero();
    assertThat(output)
        .contains(
            "\"layout\": \"shopify\"",
            "\"ordersSeen\": 3",
            "\"ordersSkipped\": 1",
            "\"extraDiscount\": 18");
  }
}
