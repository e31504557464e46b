package dev.mizan.console.admin.cards;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.Retry;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Moment;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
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
import java.time.Instant;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One card: its history, and what can be changed of it. */
@StaffOnly
@Path("/console/gift-card/{id}")
public class CardResource {
  private static final String PATH = "/admin/gift-cards/{}";
  private static final int PAGE = 25;
  private static final Layout TERMS =
      Layout.of(field("isActive", Scalar.FLAG), field("expiresAt", Moment.END));
  private static final Layout ADJUSTMENT =
      Layout.of(
          field("delta", Scalar.DECIMAL).labelled("cardDelta").needed(),
          field("reason", Scalar.TEXT).labelled("cardReason").needed());

  public record Entry(
      String type,
      BigDecimal amount,
      BigDecimal balance,
      @Nullable String orderId,
      @Nullable String note,
      String by,
      Instant at) {}

  @CheckedTemplate(basePath = "admin/cards")
  static class Templates {
    static native TemplateInstance card(
        Card card, Listing<Entry> history, Sheet terms, Sheet adjustment);
  }

  private final Api api;
  private final Sheets sheets;
  private final Forms forms;
  private final Pages pages;

  CardResource(Api api, Sheets sheets, Forms forms, Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String id) {
    return pages.show(page(id, null, sheets.blank(ADJUSTMENT)));
  }

  @POST
  public Response change(@RestPath String id) {
    boolean adjusting = forms.posted().text("key") != null;
    Sheet sheet = sheets.posted(adjusting ? ADJUSTMENT : TERMS);
    Call call =
        adjusting
            ? api.post(PATH + "/adjust", id)
                .idempotencyKey(sheet.form().text("key"))
                .body(sheet.read())
            : api.patch(PATH, id).body(sheet.changesTo(read(id)));
    if (sheet.form().isValid()) {
      Failure failure = call.as(JsonNode.class).refusal().orElse(null);
      if (failure == null) {
        return pages.redirect("/console/gift-card/" + Links.encode(id), "admin.saved");
      } else if (failure.status() >= 500 && adjusting) {
        return pages.showAgain(Retry.page("cards.adjust", sheet, failure));
      }
      sheet.refuse(failure);
    }
    return pages.showAgain(
        adjusting ? page(id, null, sheet) : page(id, sheet, sheets.blank(ADJUSTMENT)));
  }

  private TemplateInstance page(String id, @Nullable Sheet terms, Sheet adjustment) {
    JsonNode stored = read(id);
    return Templates.card(
        ApiJson.MAPPER.convertValue(stored, Card.class),
        api.get(PATH + "/history", id)
            .query("cursor", forms.query().text("cursor"))
            .query("limit", PAGE)
            .listOf(Entry.class)
            .orThrow(),
        terms == null ? sheets.blank(TERMS).fill(stored) : terms,
        adjustment);
  }

  private JsonNode read(String id) {
    return api.get(PATH, id).as(JsonNode.class).orThrow();
  }
}
