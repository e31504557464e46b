package dev.mizan.console.admin.stock;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.history.Histories;
import dev.mizan.console.admin.panel.Retry;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Names;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The stock of gifts. */
@StaffOnly
@Path("/console/gift-stock")
public class StockResource {
  private static final String PATH = "/admin/gift-stock";
  private static final Field PRODUCT = field("productId", Pick.one(Source.PRODUCT)).needed();
  private static final Field VARIANT =
      field("variantId", Pick.variantOf("productId")).labelled("giftVariantId");
  private static final Field ON_HAND = field("onHand", Scalar.WHOLE);
  private static final Layout CHANGE =
      Layout.of(
          PRODUCT,
          VARIANT,
          Field.oneOf("stockChange", "delta", "onHand"),
          field("delta", Scalar.WHOLE).needed().when("stockChange", "delta"),
          ON_HAND.needed().when("stockChange", "onHand"));

  public record Row(Stock stock, String name) {}

  @CheckedTemplate(basePath = "admin/stock")
  static class Templates {
    static native TemplateInstance stock(List<Row> rows, @Nullable String next, Sheet sheet);
  }

  private final Api api;
  private final Sheets sheets;
  private final Names names;
  private final Histories histories;
  private final Forms forms;
  private final Pages pages;

  StockResource(
      Api api, Sheets sheets, Names names, Histories histories, Forms forms, Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.names = names;
    this.histories = histories;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response list() {
    Form query = forms.query();
    Sheet sheet = sheets.blank(CHANGE);
    sheet
        .form()
        .set("productId", query.text("productId"))
        .set("variantId", query.text("variantId"));
    return pages.show(page(sheet));
  }

  @POST
  public Response change() {
    Sheet sheet = sheets.posted(CHANGE);
    Form form = sheet.form();
    ObjectNode change = sheet.read();
    if (form.isValid()) {
      GiftKey gift =
          new GiftKey(change.path("productId").asText(), change.path("variantId").textValue());
      if (change.has("onHand")) {
        change.put("expectedOnHand", Objects.requireNonNullElse(form.whole(seenOf(gift)), 0L));
      }
      Call call = change.has("delta") ? api.post(PATH + "/adjust") : api.put(PATH);
      Optional<Failure> refusal = call.body(change).as(Stock.class).refusal();
      if (refusal.isEmpty()) {
        return pages.redirect("/console/gift-stock", "admin.saved");
      }
      if (refusal.get().status() >= 500) {
        return pages.showAgain(Retry.page("admin.stock.change", sheet, refusal.get()));
      }
      if (refusal.get().isStale()) {
        long onHand = onHandOf(gift);
        form.set(seenOf(gift), onHand).reject("onHand", "admin.stock.changed", onHand);
      } else if (refusal.get().is("CONFLICT")) {
        form.reject(form.value("stockChange"), "problems.BELOW_RESERVED");
      } else {
        sheet.refuse(refusal.get());
      }
    }
    return pages.showAgain(page(sheet));
  }

  @GET
  @Path("/history/{id}")
  public Response history(@RestPath String id) {
    return histories.show(
        api.get(PATH + "/{}/history", id),
        Layout.of(ON_HAND),
        level -> names.of(Source.PRODUCT, level.path("productId").asText()),
        "/console/gift-stock");
  }

  private TemplateInstance page(Sheet sheet) {
    Listing<Stock> page =
        api.get(PATH).query("cursor", forms.query().text("cursor")).listOf(Stock.class).orThrow();
    List<Row> rows =
        page.items().stream()
            .map(stock -> new Row(stock, names.of(Source.PRODUCT, stock.productId())))
            .toList();
    page.items().forEach(stock -> sheet.form().set(seenOf(stock.gift()), stock.onHand()));
    return Templates.stock(rows, page.next(), sheet);
  }

  private long onHandOf(GiftKey gift) {
    return Listing.all(() -> api.get(PATH).query("productId", gift.productId()), Stock.class)
        .orThrow()
        .items()
        .stream()
        .filter(stock -> stock.gift().equals(gift))
        .mapToLong(Stock::onHand)
        .sum();
  }

  private static String seenOf(GiftKey gift) {
    return "seen."
        + Links.encode(gift.productId())
        + "/"
        + Links.encode(Objects.toString(gift.variantId(), ""));
  }
}
