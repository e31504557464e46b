package dev.mizan.system.files;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.http.Job;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coupon that arrives without a term that limited it arrives switched off. */
class CouponTermsIT extends SystemTest {
  private static final String IMPORT = "/admin/coupons/import";
  private static final String SHOPIFY =
      ",Value,Value Type,Type,Discount Class,Applies Once Per Customer,Usage Limit Per Code,Status\n";

  private final String code = unique("TERMS");

  @ParameterizedTest
  @CsvSource({
    "Percentage discount, percent, true",
    "Cart % Discount, percent, true",
    "Remise en pourcentage, percent, true",
    "Fixed cart discount, fixed, true",
    "Fixed product discount, fixed, false"
  })
  void aTypeMayComeAsItsLabel(String label, String type, boolean live) {
    for (String header :
        new String[] {"Coupon code,Coupon type,Coupon amount", "code,type,value"}) {
      assertHas(
          preview(header + "\n@," + label + ",15"),
          "{coupons: [{type: ?, value: 15, isActive: ?}]}",
          type,
          live);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exclude_product_categories, 23, EXCLUDES_UNKNOWN_CATEGORY",
    "Exclude products, 9923, EXCLUDES_UNKNOWN_PRODUCT",
    "individual_use, yes, INDIVIDUAL_USE",
    "meta:_wt_sc_user_roles, wholesale_customer, UNREAD_TERM",
    "meta:_acme_rule, 4, UNREAD_TERM",
    "Can be combined, no, UNREAD_TERM"
  })
  void wooCommercesTermThatIsNotKeptSwitchesItOff(String heading, String cell, String reason) {
    assertHas(
        preview(woo(heading, cell)),
        "{coupons: [{isActive: false}], file: {warnings: [{code: ?, rows: [2]}]}}",
        reason);
  }

  @ParameterizedTest
  @CsvSource({
    "individual_use, no",
    "meta:_wt_sc_user_roles, ''",
    "meta:_wt_sc_user_roles, a:0:{}",
    "meta:_acme_rule, 0",
    "meta:_wt_max_discount, 0",
    "post_author, 1",
    "post_date, 2024-01-31"
  })
  void aCellThatLimitsNothingLeavesItOn(String heading, String cell) {
    assertHas(
        preview(woo(heading, cell)),
        "{coupons: [{isActive: true, maxDiscount: null}], file: {warnings: []}}");
  }

  @Test
  void aCapAndAnEndAreRead() {
    assertHas(
        preview(woo("meta:wc_sc_max_discount,date_expires", "30,4070908800")),
        "{coupons: [{isActive: true, maxDiscount: 30, endAt: '2099-01-01T00:00:00Z'}]}");
  }

  @ParameterizedTest
  @CsvSource({"2030-11-17", "47804"})
  void wooCommercesCouponEndsAsItsDateBeginsHoweverThatIsWritten(String date) {
    assertHas(
        preview(woo("expiry_date", date)),
        "{coupons: [{endAt: ?}]}",
        LocalDate.of(2030, 11, 17)
            .atStartOfDay(ZoneId.of(SANDBOX.setting("MIZAN_TIME_ZONE")))
            .toInstant()
            .toString());
  }

  @ParameterizedTest
  @CsvSource({"51, true", "51.0, false"})
  void shopifysMinimumIsInDoubtWhereEveryNumberWasGivenAPoint(String uses, boolean live) {
    assertHas(
        preview(
            "Code,Value,Value Type,Minimum Purchase Requirements,Times Used\n@,-10.0,percentage,3.0,"
                + uses),
        "{coupons: [{minOrderTotal: 3, isActive: ?}]}",
        live);
  }

  @Test
  void aLimitWithThousandsIsReadBesideOneWithout() {
    assertHas(
        preview("code,type,value,usageLimit\n@A,fixed,5,\"1,500\"\n@B,fixed,5,20"),
        "{coupons: [{usageLimit: 1500}, {usageLimit: 20}]}");
  }

  @Test
  void besideMizansOwnHeadingsOnlyOneLikeATermCounts() {
    assertHas(preview("code,type,value,Owner\n@,percent,5,Dana"), "{coupons: [{isActive: true}]}");
    assertHas(
        preview("code,type,value,Allowed roles\n@,percent,5,staff"),
        "{coupons: [{isActive: false}], file: {warnings: [{arguments: ['Allowed roles']}]}}");
  }

  @Test
  void theJobWritesWhatThePreviewShowed() {
    imported(woo("Roles", "staff"));

    assertHas(merchant.get("/admin/coupons?q=" + code).data(), "[{isActive: false}]");
  }

  @ParameterizedTest
  @CsvSource({
    "Name, '', '', false",
    "Name, 1, '', true",
    "Name, '', 50, true",
    "Code, '', '', true"
  })
  void shopifysDiscountIsLiveOnlyWhereItIsKnownToBeACode(
      String heading, String once, String limit, boolean live) {
    assertHas(
        preview(
            heading
                + SHOPIFY
                + "@,-20.0,percentage,Amount Off,order,"
                + once
                + ","
                + limit
                + ",Active"),
        "{coupons: [{isActive: ?}]}",
        live);
  }

  @Test
  void oneThatWasSwitchedOnSinceStaysOn() {
    String file = "Name" + SHOPIFY + "@,-20.0,percentage,Amount Off,order,,,Active";
    assertHas(imported(file), "{created: 1, file: {warnings: [{code: 'MAY_BE_AUTOMATIC'}]}}");
    String id = merchant.get("/admin/coupons?q=" + code).data().at("/0/id").asText();
    merchant.patch("/admin/coupons/" + id, "{isActive: true}").data(200);

    assertHas(imported(file), "{unchanged: 1, file: {warnings: []}}");
  }

  @Test
  void aSingleUseCodeKeepsItsEndOrItsFileIsRefused() {
    String codes =
        "/admin/coupons/"
            + merchant.post("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", code).id()
            + "/codes";
    String row = "\n" + code + "A,2099-01-31";

    assertHas(
        Job.ofCsv(merchant, codes, BodyPublishers.ofString("code,Voucher expires" + row)).error(),
        "{details: [{code: 'UNREAD_END', column: 'Voucher expires'}]}");
    Job.ofCsv(merchant, codes, BodyPublishers.ofString("code,Expires on" + row)).result();
    assertThat(merchant.get(codes).data().at("/0/endsAt").asText()).startsWith("2099-01-31T");
  }

  private static String woo(String heading, String cell) {
    return "post_title,discount_type,coupon_amount," + heading + "\n@,percent,25," + cell;
  }

  private JsonNode preview(String file) {
    return merchant
        .raw("POST", IMPORT + "?dryRun=true", "text/csv", file.replace("@", code))
        .data();
  }

  private JsonNode imported(String file) {
    JsonNode result =
        Job.ofCsv(merchant, IMPORT, BodyPublishers.ofString(file.replace("@", code))).result();
    SANDBOX.settleDefinitions();
    return result;
  }
}
