package dev.mizan.system.files;

import static dev.mizan.testkit.http.Fields.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.http.Job;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whom the rows of a file of customers, points or cards are for. In a file, # stands for a tag. */
class FileCustomersIT extends SystemTest {
  private static final String POINTS = "/admin/loyalty/import";

  private final String tag = unique("who").toLowerCase(Locale.ROOT);

  @BeforeEach
  void knowDana() {
    profile("dana", "dana");
  }

  @Test
  void shopifysOlderListFindsACustomerByEmailOrTakesItAsTheId() {
    String file =
        """
        First Name,Last Name,Email,Company,Address1,City,Phone,Accepts Marketing,Total Spent,Total Orders,Tags,Note,Tax Exempt
        Dana,Levi,DANA#@example.com,,1 Main St,Haifa,,yes,250.50,3,,,no
        Omar,Said,Omar#@example.com,,,,'+972501234567,no,0.00,0,"vip, newsletter",,no
        No,Address,,,,,0501111111,no,0.00,0,,,no
        """;

    assertHas(
        send("/admin/customers/import", file).result(),
        """
        {file: {layout: 'shopify', warnings: [{code: 'EMAIL_AS_ID', rows: [3]}],
          rowsPassedOver: [{code: 'NO_ID_OR_EMAIL', rows: [4]}]}}""");
    assertHas(
        merchant.get("/admin/customers/dana" + tag).data(),
        "{name: 'Dana Levi', segments: ['staff'], earlierOrders: {count: 3, spend: 250.5}}");
    assertHas(
        merchant.get("/admin/customers/omar" + tag + "@example.com").data(),
        "{name: 'Omar Said', phone: '+972501234567', segments: ['vip', 'newsletter']}");
  }

  @Test
  void aKnownEmailCreditsItsCustomerAndAMistypedCustomerGetsNothing() {
    assertHas(
        send(POINTS, "customer,points\nDana#@Example.com,520\ndnaa#,70").result(),
        "{credited: 1, points: 520, file: {rowsPassedOver: [{code: 'UNKNOWN_CUSTOMER', arguments: [?]}]}}",
        "dnaa" + tag);

    assertHas(wallet("dana"), "{available: 520}");
    assertHas(wallet("dnaa"), "{available: 0}");
    assertHas(send(POINTS, "customer,points\ndana#,520").result(), "{credited: 0, passedOver: 1}");
  }

  @Test
  void aShopThatMovesInAheadOfItsCustomersCreditsThemAndIsTold() {
    assertHas(
        send(POINTS, "customer,points\ndana#,1\nnew#,20\nnewer#,300").result(),
        "{credited: 3, file: {warnings: [{code: 'NEW_CUSTOMER', rows: [3, 4]}]}}");

    assertHas(wallet("newer"), "{available: 300}");
  }

  @Test
  void oneCustomerByIdAndByEmailHasOneBalance() {
    assertHas(
        send(POINTS, "customer,points\ndana#,1\ndana#@example.com,2").error(),
        "{details: [{code: 'SECOND_BALANCE', row: 3, arguments: ['2']}]}");
  }

  @Test
  void anEmailOfTwoCustomersStopsTheFile() {
    profile("twin", "dana");

    for (String path : new String[] {POINTS, "/admin/customers/import"}) {
      assertHas(
          send(path, "email,points\ndana#@example.com,2").error(),
          "{details: [{code: 'SHARED_EMAIL', row: 2}]}");
    }
  }

  @Test
  void aCardIsKeptForTheCustomerWhoHasTheEmail() {
    assertHas(
        send(
                "/admin/gift-cards/import",
                "code,balance,customerId\nFIRST-#,10,dana#@example.com\nSECOND-#,10,dnaa#\nTHIRD-#,10,")
            .result(),
        "{created: 2, file: {rowsPassedOver: [{code: 'UNKNOWN_CUSTOMER', rows: [3]}]}}");

    assertHas(
        merchant.post("/admin/gift-cards/lookup", "{code: ?}", "FIRST-" + tag).data(),
        "{customerId: ?}",
        "dana" + tag);
  }

  private void profile(String id, String mailbox) {
    merchant
        .put(
            "/admin/customers/" + id + tag,
            "{email: ?, segments: ['staff']}",
            mailbox + tag + "@example.com")
        .data();
  }

  private JsonNode wallet(String id) {
    return merchant.get("/admin/loyalty/customers/" + id + tag).data();
  }

  private Job send(String path, String file) {
    return Job.ofCsv(merchant, path, BodyPublishers.ofString(file.replace("#", tag)));
  }
}
