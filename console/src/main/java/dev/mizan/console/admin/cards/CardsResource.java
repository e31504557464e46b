package dev.mizan.console.admin.cards;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.PageSecrets;
import dev.mizan.console.admin.panel.Retry;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Moment;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.support.Customers;
import dev.mizan.console.admin.transfer.Job;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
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
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;

/** The list of gift cards and store credit, and the making of new cards. */
@StaffOnly
@Path("/console/gift-cards")
public class CardsResource {
  private static final String PATH = "/admin/gift-cards";
  private static final int PAGE = 25;
  private static final Layout NEW =
      Layout.of(
          field("amount", Scalar.AMOUNT).needed(),
          field("count", Scalar.WHOLE).needed().initially(1),
          field("expiresAt", Moment.END),
          field("customerId", Scalar.CUSTOMER).labelled("cardOwner"),
          field("note", Scalar.TEXT),
          field("currency", Scalar.CURRENCY));

  public record Totals(String currency, boolean storeCredit, long cards, BigDecimal liability) {}

  @CheckedTemplate(basePath = "admin/cards")
  static class Templates {
    static native TemplateInstance list(
        Listing<Card> page, List<Totals> totals, Form filter, Sheet sheet);

    static native TemplateInstance batch(Job job);
  }

  private final Api api;
  private final Customers customers;
  private final Sheets sheets;
  private final Forms forms;
  private final Pages pages;
  private final PageSecrets secrets;

  CardsResource(
      Api api, Customers customers, Sheets sheets, Forms forms, Pages pages, PageSecrets secrets) {
    this.secrets = secrets;
    this.api = api;
    this.customers = customers;
    this.sheets = sheets;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response list() {
    return pages.show(page(sheets.blank(NEW)));
  }

  @POST
  public Response issue() {
    Sheet sheet = sheets.posted(NEW);
    Form form = sheet.form();
    ObjectNode request = sheet.read();
    boolean one = request.path("count").asLong() == 1;
    if (request.has("customerId") && one) {
      customers.requireKnown(request.get("customerId").asText(), form, "customerId");
    } else if (request.has("customerId")) {
      form.reject("customerId", "cards.oneOwner");
    }
    if (!form.isValid()) {
      return pages.showAgain(page(sheet));
    }
    Answer<Response> answer =
        one
            ? api.post(PATH)
                .body(request.without("count"))
                .as(Card.class)
                .map(
                    card ->
                        secrets.redirect(
                            card.link() + "/code", Objects.requireNonNull(card.code())))
            : api.post(PATH + "/bulk")
                .body(request)
                .as(Job.class)
                .map(
                    job -> pages.redirect("/console/gift-cards/batches/" + Links.encode(job.id())));
    return answer.fold(
        done -> done,
        failure -> {
          if (failure.status() >= 500) {
            return pages.showAgain(Retry.page("cards.issue", sheet, failure));
          }
          sheet.refuse(failure);
          return pages.showAgain(page(sheet));
        });
  }

  @GET
  @Path("/batches/{jobId}")
  public Response batch(@RestPath String jobId) {
    return pages.show(Templates.batch(api.get(PATH + "/jobs/{}", jobId).as(Job.class).orThrow()));
  }

  private TemplateInstance page(Sheet sheet) {
    Form filter = forms.query();
    String last4 = Card.last4In(filter.value("q"));
    return Templates.list(
        last4.isEmpty() || last4.length() == 4
            ? api.get(PATH)
                .query("last4", last4)
                .query("cursor", filter.text("cursor"))
                .query("limit", PAGE)
                .listOf(Card.class)
                .orThrow()
            : new Listing<>(List.of(), null),
        api.get("/admin/loyalty/reports/gift-cards")
            .listOf(Totals.class)
            .optional()
            .map(Listing::items)
            .orElse(List.of()),
        filter,
        sheet);
  }
}
