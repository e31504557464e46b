package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.mizan.testkit.http.Fields.assertHas;

import com.sun.net.httpserver.HttpServer;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class TransferIT extends AdminTest {
  @Test
  void aFileOfProductsIsPreviewedAndOnlyThenImported() throws IOException {
    String id = unique("csv");
    afterThisTest(() -> merchant.delete("/admin/products/" + id));
    Visitor staff = staff("en");
    AdminPage page = AdminPage.open(staff, "/import");

    page.upload("productId,title,price\n" + id + ",Jug,dear\n").press("preview");
    assertThat(page.part("file-problems")).containsText("Row 2");
    page.upload("productId;title;price\n" + id + ";<img src=x>;12,50\n").press("preview");
    assertThat(page.part("row")).containsText("<img src=x>");
    PageObject.assertShows(page.part("row").locator("td").last(), "12.50");
    merchant.get("/admin/products/" + id).error(404, "NOT_FOUND");

    assertThat(page.press("import").part("done")).isVisible();
    page.assertShows("created", "1");
    AdminPage.open(staff, "/manage/products?q=" + id);
    Assertions.assertThat(page.download(page.part("export")).lines())
        .hasSize(2)
        .last()
        .asString()
        .contains(id, "12.5");
  }

  @Test
  void aTableWithHeadingsOfItsOwnIsMappedAndThenImported() {
    String id = unique("mapped");
    AdminPage page =
        AdminPage.open(staff("ar"), "/import?table=CUSTOMERS")
            .upload("Kundennr;Wer;Gruppe\n" + id + ";Dana;vip\n")
            .press("preview");

    page.select("map.id", "Kundennr").select("map.name", "Wer").press("preview");
    assertThat(page.part("remarks")).containsText("Gruppe");
    page.visitor().assertAccessible();
    page.select("map.segments", "Gruppe").press("preview");
    assertThat(page.press("import").part("done")).isVisible();

    assertHas(merchant.get("/admin/customers/" + id).data(), "{name: 'Dana', segments: ['vip']}");
  }

  @Test
  void aWebhookTellsItsSecretOnceAndLogsItsDeliveries() throws IOException {
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        call -> {
          call.sendResponseHeaders(204, -1);
          call.close();
        });
    receiver.start();
    afterThisTest(() -> receiver.stop(0));
    String name = unique("hook");
    AdminPage page =
        AdminPage.open(staff("en"), "/manage/webhooks/new")
            .type("url", "http://127.0.0.1:" + receiver.getAddress().getPort() + "/" + name)
            .pick("events", "reward")
            .press("save");
    saved("/admin/webhooks", name);

    assertThat(page.part("secret")).containsText("whsec_");
    assertThat(page.press("continue").press("test").part("delivery")).containsText("204");
    assertThat(page.press("retry-failed").part("delivery")).containsText("204");
    page.visitor().assertAccessible();
  }

  @Test
  void codesAreGeneratedImportedAndExported() throws IOException {
    String coupon =
        createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", unique("BULK"));
    String own = unique("OWN");
    AdminPage page = AdminPage.open(staff("ar"), "/coupons/" + coupon + "/codes");

    assertThat(page.type("length", "2").press("generate").errorOf("length"))
        .containsText("تخمينها");
    page.type("count", "٣٠").type("length", "12").press("generate");
    PageObject.assertShows(page.part("done").locator("p"), "30");
    page.upload("code\n" + own + "\n").press("import");
    PageObject.assertShows(page.part("done").locator("p"), "1");

    Assertions.assertThat(page.download(page.part("export")).lines())
        .hasSize(32)
        .last()
        .asString()
        .contains(own);
  }

  @Test
  void anUnsavedCouponIsBacktestedOnInvoicesAndOnOrders() {
    String lamp = product("Lamp", 80);
    placeOrder(unique("shopper"), "cod", lamp);
    String code = unique("DRAFT");
    AdminPage form =
        AdminPage.open(staff("en"), "/manage/coupons/new")
            .type("code", code)
            .type("percentOff", "110")
            .type("budget", "25");
    form.check("past", "invoices")
        .upload(
            """
        InvoiceNo,StockCode,Quantity,InvoiceDate,UnitPrice
        1,cup,2,2024-02-01,50
        2,cup,4,2024-02-03,50
        C3,cup,-1,2024-02-03,50
        """);

    assertThat(form.press("run-backtest").errorOf("percentOff")).containsText("up to 100");
    form.type("percentOff", "10").press("run-backtest").assertShows("extra-discount", "10.00");
    assertThat(form.errorOf("percentOff")).hasCount(0);
    assertThat(form.part("ran-out")).containsText("Feb 3, 2024");
    assertThat(form.part("chart").locator("canvas")).isVisible();

    form.unfold()
        .pick("productIds", lamp)
        .check("past", "orders")
        .press("run-backtest")
        .assertShows("extra-discount", "8.00");
    Assertions.assertThat(merchant.get("/admin/coupons?q=" + code).data()).isEmpty();
  }
}
