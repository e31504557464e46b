package dev.mizan.console.admin.members;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.panel.Retry;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Span;
import dev.mizan.console.admin.support.Customers;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.perks.Movement;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A customer's wallet, and points given or taken by hand. */
@StaffOnly
@Path("/console/wallets")
public class WalletResource {
  private static final int PAGE = 25;
  private static final String SEEN = "seen.available";
  private static final Layout ADJUSTMENT =
      Layout.of(
          field("points", Scalar.WHOLE).labelled("adjustment").needed(),
          field("reason", Scalar.TEXT).needed(),
          field("validity", new Span()).labelled("ownValidity"));

  public record Wallet(
      long total,
      long used,
      long expired,
      long available,
      long held,
      long pending,
      BigDecimal value,
      List<Expiring> expiring,
      @Nullable String tier,
      BigDecimal cashbackPercent,
      String referralCode) {

    /** Soonest first, with the points of one day together. */
    public List<Expiring> expiringByDay(ZoneId zone) {
      Map<LocalDate, Expiring> byDay = new TreeMap<>();
      for (Expiring lot : expiring) {
        byDay.merge(
            LocalDate.ofInstant(lot.at(), zone),
            lot,
            (one, other) -> new Expiring(one.points() + other.points(), one.at()));
      }
      return List.copyOf(byDay.values());
    }
  }

  public record Expiring(long points, Instant at) {}

  public record Entry(
      String type,
      long points,
      long balance,
      @Nullable String orderId,
      @Nullable String note,
      @Nullable String by,
      Instant at) {

    public String movement() {
      return Movement.of(type, orderId, note);
    }
  }

  @CheckedTemplate(basePath = "admin/members")
  static class Templates {
    static native TemplateInstance search(Form query, boolean mayBeNew);

    static native TemplateInstance wallet(
        String customer, Wallet wallet, Listing<Entry> ledger, Sheet sheet, boolean known);
  }

  private final Api api;
  private final Sheets sheets;
  private final Forms forms;
  private final Pages pages;
  private final Panel panel;

  private final Customers customers;

  WalletResource(
      Api api, Sheets sheets, Forms forms, Pages pages, Panel panel, Customers customers) {
    this.customers = customers;
    this.api = api;
    this.sheets = sheets;
    this.forms = forms;
    this.pages = pages;
    this.panel = panel;
  }

  @GET
  public Response search() {
    panel.require("LOYALTY_WRITE");
    Form query = forms.query();
    String text = query.text("q");
    List<String> found = text == null ? List.of() : customers.idsFoundBy(text);
    return found.size() == 1
        ? pages.redirect(link(found.get(0)))
        : pages.show(
            Templates.search(query, text != null && found.isEmpty() && !text.contains("@")));
  }

  @GET
  @Path("/{customer}")
  public Response show(@RestPath String customer) {
    return pages.show(page(customer, sheets.blank(ADJUSTMENT)));
  }

  @POST
  @Path("/{customer}")
  public Response adjust(@RestPath String customer) {
    Sheet sheet = sheets.posted(ADJUSTMENT);
    ObjectNode adjustment =
        sheet.read().put("customerId", customer).put("expectedAvailable", sheet.form().whole(SEEN));
    customers.requireKnown(customer, sheet.form(), "newCustomer");
    if (sheet.form().isValid()) {
      Optional<Failure> refusal =
          api.post("/admin/loyalty/adjustments").body(adjustment).as(JsonNode.class).refusal();

      if (refusal.isEmpty()) {
        return pages.redirect(link(customer), "members.adjusted");
      }
      if (refusal.get().status() >= 500) {
        return pages.showAgain(Retry.page("members.adjust", sheet, refusal.get()));
      }
      if (refusal.get().isStale()) {
        sheet.form().alert("admin.warning.CHANGED_MEANWHILE");
      } else if (refusal.get().is("POINTS_INSUFFICIENT")) {
        sheet.form().reject("points", "errors.code.POINTS_INSUFFICIENT");
      } else {
        sheet.refuse(refusal.get());
      }
    }
    return pages.showAgain(page(customer, sheet));
  }

  private TemplateInstance page(String customer, Sheet sheet) {
    Wallet wallet = api.get("/admin/loyalty/customers/{}", customer).as(Wallet.class).orThrow();
    sheet.form().set(SEEN, wallet.available());
    return Templates.wallet(
        customer,
        wallet,
        api.get("/admin/loyalty/customers/{}/history", customer)
            .query("cursor", forms.query().text("cursor"))
            .query("limit", PAGE)
            .listOf(Entry.class)
            .orThrow(),
        sheet,
        customers.isKnown(customer));
  }

  private static String link(String customer) {
    return "/console/wallets/" + Links.encode(customer);
  }
}
