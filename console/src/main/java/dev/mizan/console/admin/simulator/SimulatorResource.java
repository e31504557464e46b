package dev.mizan.console.admin.simulator;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.sales.Pricing;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Moment;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.support.Customers;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices a made-up cart at any date. The cart is in the address, so a result can be shared. */
@StaffOnly
@Path("/console/simulator")
public class SimulatorResource {
  private static final Rows ITEMS =
      Rows.of(
          field("variantId", Pick.one(Source.VARIANT)).labelled("productId").needed(),
          field("quantity", Scalar.WHOLE).needed().initially(1));

  private static final Layout CART =
      Layout.of(
          Layout.section(
              "cart",
              field("items", ITEMS).needed().initially(Rows.ONE),
              field("couponCode", Scalar.CODE),
              field("at", Moment.START),
              field("shippingMode", Choice.of("STORE_PICKUP", "DELIVERY", "PICKUP_POINT")),
              field("deliveryAreaId", Pick.one(Source.AREA))
                  .needed()
                  .when("shippingMode", "DELIVERY"),
              field("pickupPointId", Pick.one(Source.POINT))
                  .needed()
                  .when("shippingMode", "PICKUP_POINT")),
          Layout.folded(
              "buyer",
              field("accountType", Choice.of("retail", "wholesale")),
              field("customerId", Scalar.CUSTOMER),
              field("currency", Scalar.CURRENCY).labelled("priceCurrency"),
              field("declineGifts", Scalar.FLAG)));

  @CheckedTemplate(basePath = "admin/simulator")
  static class Templates {
    static native TemplateInstance simulator(
        Sheet sheet, @Nullable Pricing quote, List<Reasons.Reason> reasons);
  }

  private final Api api;
  private final Sheets sheets;
  private final Panel panel;
  private final Visit visit;
  private final Pages pages;

  private final Customers customers;

  SimulatorResource(
      Api api, Sheets sheets, Panel panel, Visit visit, Pages pages, Customers customers) {
    this.customers = customers;
    this.api = api;
    this.sheets = sheets;
    this.panel = panel;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response simulate() {
    panel.require("PROMOS_WRITE");
    Sheet sheet = sheets.queried(CART);
    if (sheet.form().text("shippingMode") == null) {
      return pages.show(
          Templates.simulator(
              sheet.fill(Documents.empty().put("customerId", sheet.form().text("customerId"))),
              null,
              List.of()));
    }
    ObjectNode request = sheet.read();
    String customer = sheet.form().text("customerId");
    sheet
        .form()
        .set(
            "stranger",
            customer != null && !customers.hasAProfileOrAnOrder(customer).optional().orElse(true));
    Stream.ofNullable(sheet.form().text("explain")).forEach(request.putArray("explainIds")::add);
    if (sheet.form().isValid()) {
      Answer<Pricing> answer = api.post("/admin/simulate").body(request).as(Pricing.class);
      if (answer instanceof Answer.Ok<Pricing> priced) {
        return pages.show(
            Templates.simulator(sheet, priced.value(), Reasons.of(priced.value(), visit.words())));
      }
      answer.refusal().ifPresent(sheet::refuse);
    }
    return pages.showAgain(Templates.simulator(sheet, null, List.of()));
  }
}
