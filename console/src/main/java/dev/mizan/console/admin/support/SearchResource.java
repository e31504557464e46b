package dev.mizan.console.admin.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.cards.Card;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.panel.PageSecrets;
import dev.mizan.console.admin.sales.Sale;
import dev.mizan.console.api.Api;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search that finds orders, customers, codes, cards and promotions, and the page of a code.
 * Every search box posts here, since what is typed may be a secret code, which must stay out of
 * addresses.
 */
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

    static native TemplateInstance elsewhere(String text, Results found, Sections sections);

    static native TemplateInstance code(FoundCode code, @Nullable Shown coupon);
  }

  private final Api api;
  private final Customers customers;
  private final CardSearch cards;
  private final Store store;
  private final Forms forms;
  private final Visit visit;
  private final Pages pages;
  private final PageSecrets secrets;

  SearchResource(
      Api api,
      Customers customers,
      CardSearch cards,
      Store store,
      Forms forms,
      Visit visit,
      Pages pages,
      PageSecrets secrets) {
    this.secrets = secrets;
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

  /** The box of a list goes on to that list, unless it holds a secret code. */
  @POST
  @Path("/search")
  public Response search() {
    Form form = forms.posted();
    String text = Bidi.plain(form.value("q")).strip();
    String list = Links.localOr(form.text("list"), "");
    if (!list.isEmpty() && (text.isEmpty() || isNoSecret(text))) {
      return pages.redirect(list + queryOf(form.set("q", text)));
    }
    return secrets.redirect("/console/search/" + UUID.randomUUID(), text);
  }

  @GET
  @Path("/search/{once}")
  public Response results() {
    String text = Objects.requireNonNullElse(secrets.read(), "");
    Sections sections = new Sections(visit);
    return pages.show(
        Templates.search(text, text.isEmpty() ? null : find(text, sections), sections));
  }

  /** For a list that has nothing of its own to show. */
  @GET
  @Path("/search/elsewhere")
  public Response elsewhere() {
    String text = forms.query().value("q").strip();
    if (text.isEmpty()) {
      return blank();
    }
    Sections sections = new Sections(visit);
    return pages.show(Templates.elsewhere(text, find(text, sections), sections));
  }

  @POST
  @Path("/code")
  public Response openCode() {
    return secrets.redirect("/console/code/" + UUID.randomUUID(), forms.posted().value("code"));
  }

  @GET
  @Path("/code/{once}")
  public Response code() {
    String typed = secrets.read();
    if (typed == null) {
      return pages.redirect("/console/search");
    }
    FoundCode code = FoundCode.find(api, typed).orThrow();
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

  private boolean isNoSecret(String text) {
    Sections sections = new Sections(visit);
    return secretIn(text, codeOf(text, sections), sections).isEmpty();
  }

  private static String queryOf(Form filters) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    filters.names().stream()
        .filter(name -> !name.equals("csrf") && !name.equals("list") && filters.text(name) != null)
        .forEach(name -> query.add(Links.encode(name) + "=" + Links.encode(filters.value(name))));
    return query.toString();
  }

  private @Nullable FoundCode codeOf(String text, Sections sections) {
    return sections.read(() -> FoundCode.find(api, text), "PROMOS_WRITE", "ORDERS_WRITE");
  }

  /** All that a secret code finds. The other searches would put it into the API's addresses. */
  private Optional<Results> secretIn(String text, @Nullable FoundCode code, Sections sections) {
    Optional<List<Card>> card = cards.byCode(text, sections);
    return card.isPresent() || (code != null && code.isSecret())
        ? Optional.of(
            new Results(List.of(), List.of(), null, code, card.orElse(List.of()), List.of()))
        : Optional.empty();
  }

  private Results find(String text, Sections sections) {
    FoundCode code = codeOf(text, sections);
    return secretIn(text, code, sections).orElseGet(() -> findByWords(text, code, sections));
  }

  private Results findByWords(String text, @Nullable FoundCode code, Sections sections) {
    List<Customers.Profile> profiles =
        sections.list(
            () -> api.get("/admin/customers").query("match", text).query("limit", MOST),
            Customers.Profile.class,
            "CUSTOMERS_WRITE");
    String last4 = Card.last4In(text);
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
