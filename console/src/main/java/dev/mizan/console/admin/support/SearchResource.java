package dev.mizan.console.admin.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.cards.Card;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sales.Sale;
import dev.mizan.console.api.Api;
import dev.mizan.console.form.Forms;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One box that finds orders, customers, codes, cards and promotions, and the page of a code. */
@StaffOnly
@Path("/console")
public class SearchResource {
  private static final int MOST = 10;

  /**
   * @param customerId the text itself, where it is that of a customer without a profile
   */
  public record Results(
      List<Sale> orders,
      List<Customers.Profile> profiles,
      @Nullable String customerId,
      @Nullable FoundCode code,
      List<Card> cards,
      List<Shown> promotions) {
    public boolean isEmpty() {
      return code == null
          && customerId == null
          && Stream.of(orders, profiles, cards, promotions).allMatch(List::isEmpty);
    }
  }

  @CheckedTemplate(basePath = "admin/support")
  static class Templates {
    static native TemplateInstance search(String text, @Nullable Results found, Sections sections);

    static native TemplateInstance code(FoundCode code, @Nullable Shown coupon);
  }

  private final Api api;
  private final Customers customers;
  private final CardSearch cards;
  private final Store store;
  private final Forms forms;
  private final Visit visit;
  private final Pages pages;

  SearchResource(
      Api api,
      Customers customers,
      CardSearch cards,
      Store store,
      Forms forms,
      Visit visit,
      Pages pages) {
    this.api = api;
    this.customers = customers;
    this.cards = cards;
    this.store = store;
    this.forms = forms;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  @Path("/search")
  public Response blank() {
    return pages.show(Templates.search("", null, new Sections(visit)));
  }

  @POST
  @Path("/search")
  public Response search() {
    String text = Bidi.plain(forms.posted().value("q")).strip();
    Sections sections = new Sections(visit);
    return pages.show(
        Templates.search(text, text.isEmpty() ? null : find(text, sections), sections));
  }

  /** Where a sign-in or a change of language comes back to, without the code. */
  @GET
  @Path("/code")
  public Response noCode() {
    return pages.redirect("/console/search");
  }

  @POST
  @Path("/code")
  public Response code() {
    FoundCode code = FoundCode.find(api, forms.posted().value("code")).orThrow();
    Kind coupons = PromotionKinds.COUPONS;
    return pages.show(
        Templates.code(
            code,
            visit.hasRole(coupons.role())
                ? store
                    .read(coupons, code.couponId())
                    .optional()
                    .map(coupon -> store.shown(coupons, coupon, List.of()))
                    .orElse(null)
                : null));
  }

  private Results find(String text, Sections sections) {
    FoundCode code = sections.read(() -> FoundCode.find(api, text), "PROMOS_WRITE", "ORDERS_WRITE");
    Optional<List<Card>> card = cards.byCode(text, sections);
    if (card.isPresent() || (code != null && code.isSecret())) {
      // The other searches would put it into the API's addresses.
      return new Results(List.of(), List.of(), null, code, card.orElse(List.of()), List.of());
    }
    List<Customers.Profile> profiles =
        sections.list(
            () -> api.get("/admin/customers").query("match", text).query("limit", MOST),
            Customers.Profile.class,
            "CUSTOMERS_WRITE");
    String last4 = text.replaceAll("[\\s•*-]", "").toUpperCase(Locale.ROOT);
    return new Results(
        sections.list(
            () -> api.get("/admin/orders").query("q", text).query("limit", MOST),
            Sale.class,
            "ORDERS_WRITE"),
        profiles,
        profiles.stream().noneMatch(profile -> profile.id().equals(text)) && customers.isKnown(text)
            ? text
            : null,
        code,
        last4.length() == 4
            ? sections.list(
                () -> api.get("/admin/gift-cards").query("last4", last4).query("limit", MOST),
                Card.class,
                "GIFT_CARDS_WRITE")
            : List.of(),
        Kinds.PROMOTIONS.stream()
            .flatMap(
                kind ->
                    sections
                        .list(
                            () -> api.get(kind.path()).query("q", text).query("limit", MOST / 2),
                            JsonNode.class,
                            kind.role())
                        .stream()
                        .map(promotion -> store.shown(kind, promotion, List.of())))
            .toList());
  }
}
