package dev.mizan.console.admin.cards;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.PageSecrets;
import dev.mizan.console.admin.panel.Retry;
import dev.mizan.console.admin.sheet.Documents;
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
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One card: its history, and what can be changed of it. */
@StaffOnly
@Path("/console/gift-card/{id}")
public class CardResource {
  private static final String PATH = "/admin/gift-cards/{}";
  private static final int PAGE = 25;
  private static final String SEEN_ACTIVE = "seen.isActive";
  private static final String SEEN_END = "seen.expiresAt";
  private static final Pattern WORDED_TERMS =
      Pattern.compile("(Active|Inactive)(?:, until (\\S+))?");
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
      Instant at) {

    /** The API words a change of terms in English, as "Inactive, until" and an instant. */
    public @Nullable Terms terms() {
      Matcher worded = WORDED_TERMS.matcher(Objects.toString(note, ""));
      return type.equals("CHANGE") && worded.matches()
          ? new Terms(
              worded.group(1).equals("Active"),
              worded.group(2) == null ? null : Instant.parse(worded.group(2)))
          : null;
    }
  }

  public record Terms(boolean active, @Nullable Instant end) {}

  @CheckedTemplate(basePath = "admin/cards")
  static class Templates {
    static native TemplateInstance card(
        Card card, Listing<Entry> history, Sheet terms, Sheet adjustment);

    static native TemplateInstance issued(Card card, String code);
  }

  private final Api api;
  private final Sheets sheets;
  private final Forms forms;
  private final Pages pages;
  private final PageSecrets secrets;

  CardResource(Api api, Sheets sheets, Forms forms, Pages pages, PageSecrets secrets) {
    this.secrets = secrets;
    this.api = api;
    this.sheets = sheets;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String id) {
    return pages.show(page(id, null, sheets.blank(ADJUSTMENT)));
  }

  /** The API tells a code only when its card is made. */
  @GET
  @Path("/code")
  public Response code(@RestPath String id) {
    Card card = api.get(PATH, id).as(Card.class).orThrow();
    String code = secrets.read();
    return code == null ? pages.redirect(card.link()) : pages.show(Templates.issued(card, code));
  }

  @POST
  public Response change(@RestPath String id) {
    return forms.posted().names().contains("delta") ? adjust(id) : saveTerms(id);
  }

  private Response adjust(String id) {
    Sheet sheet = sheets.posted(ADJUSTMENT);
    Call call = api.post(PATH + "/adjust", id).ifMatch(sheet.form().version()).body(sheet.read());
    if (sheet.form().isValid()) {
      Failure failure = call.as(JsonNode.class).refusal().orElse(null);
      if (failure == null) {
        return saved(id);
      } else if (failure.status() >= 500) {
        return pages.showAgain(Retry.page("cards.adjust", sheet, failure));
      } else if (failure.isStale()) {
        sheet.form().alert("admin.warning.CHANGED_MEANWHILE");
      } else {
        sheet.refuse(failure);
      }
    }
    return pages.showAgain(page(id, null, sheet));
  }

  /** Every payment changes the version, so only a change of the terms themselves stops a save. */
  private Response saveTerms(String id) {
    Sheet sheet = sheets.posted(TERMS);
    Form form = sheet.form();
    JsonNode stored = read(id);
    ObjectNode seen =
        Documents.empty()
            .put("isActive", form.checked(SEEN_ACTIVE))
            .put("expiresAt", form.text(SEEN_END));
    ObjectNode changes = sheet.changesTo(stored);
    if (!form.isValid()) {
      return pages.showAgain(page(id, sheet, sheets.blank(ADJUSTMENT)));
    }
    if (changes.isEmpty()) {
      return saved(id);
    }
    if (!seen.get("isActive").equals(stored.get("isActive"))
        || !form.value(SEEN_END).equals(stored.path("expiresAt").asText(""))) {
      Sheet merged = terms(stored).fill(Documents.patched(stored, sheet.changesTo(seen)));
      merged.form().alert("admin.conflict.merged");
      return pages.showAgain(page(id, merged, sheets.blank(ADJUSTMENT)));
    }
    Failure failure =
        api.patch(PATH, id)
            .ifMatch(stored.path("version").asLong())
            .body(changes)
            .as(JsonNode.class)
            .refusal()
            .orElse(null);
    if (failure == null) {
      return saved(id);
    } else if (failure.isStale()) {
      form.alert("admin.conflict.justNow");
    } else {
      sheet.refuse(failure);
    }
    return pages.showAgain(page(id, sheet, sheets.blank(ADJUSTMENT)));
  }

  private Response saved(String id) {
    return pages.redirect("/console/gift-card/" + Links.encode(id), "admin.saved");
  }

  /** An empty form that knows the terms that its page saw. */
  private Sheet terms(JsonNode stored) {
    Sheet sheet = sheets.blank(TERMS);
    sheet
        .form()
        .set(SEEN_ACTIVE, stored.path("isActive").asBoolean())
        .set(SEEN_END, stored.path("expiresAt").textValue());
    return sheet;
  }

  private TemplateInstance page(String id, @Nullable Sheet terms, Sheet adjustment) {
    JsonNode stored = read(id);
    adjustment.form().set("version", stored.path("version").asLong());
    return Templates.card(
        ApiJson.MAPPER.convertValue(stored, Card.class),
        api.get(PATH + "/history", id)
            .query("cursor", forms.query().text("cursor"))
            .query("limit", PAGE)
            .listOf(Entry.class)
            .orThrow(),
        terms == null ? terms(stored).fill(stored) : terms,
        adjustment);
  }

  private JsonNode read(String id) {
    return api.get(PATH, id).as(JsonNode.class).orThrow();
  }
}
