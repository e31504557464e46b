package dev.mizan.console.shop.wallet;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.perks.Movement;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@SignedIn
@Path("/shop/wallet")
public class WalletResource {
  private static final int PAGE_SIZE = 20;

  public record Entry(
      String type, long points, @Nullable String orderId, @Nullable String note, Instant at) {

    public String kind() {
      return Movement.of(type, orderId, note);
    }
  }

  /** A reward or a challenge. An entry's note has its name in one language. */
  record Prize(String name, String nameHe, String nameAr) {}

  record Referral(String code) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance wallet(
        Wallet wallet, Listing<Entry> history, Map<String, String> names, Form form);
  }

  private final Api api;
  private final Pages pages;
  private final Forms forms;
  private final Visit visit;

  WalletResource(Api api, Pages pages, Forms forms, Visit visit) {
    this.api = api;
    this.pages = pages;
    this.forms = forms;
    this.visit = visit;
  }

  @GET
  public Response show(@RestQuery @Nullable String cursor) {
    return pages.show(page(cursor, forms.blank()));
  }

  @POST
  public Response enterReferral() {
    Form form = forms.posted().require("code");
    if (form.isValid()) {
      api.post("/customer/referral")
          .body(new Referral(form.value("code")))
          .as(Referral.class)
          .refusal()
          .ifPresent(failure -> form.refuse("code", failure));
    }
    return form.isValid()
        ? pages.redirect("/shop/wallet", "shop.wallet.referralAccepted")
        : pages.showAgain(page(null, form));
  }

  private TemplateInstance page(@Nullable String cursor, Form form) {
    Listing<Entry> history =
        api.get("/customer/points/history")
            .query("cursor", cursor)
            .query("limit", PAGE_SIZE)
            .listOf(Entry.class)
            .orThrow();
    boolean hasNotes = history.items().stream().anyMatch(entry -> entry.note() != null);
    return Templates.wallet(
        api.get("/customer/points").as(Wallet.class).orThrow(),
        history,
        hasNotes ? translatedNames() : Map.of(),
        form);
  }

  private Map<String, String> translatedNames() {
    return Stream.of("rewards", "challenges")
        .flatMap(what -> api.get("/customer/{}", what).listOf(Prize.class).optional().stream())
        .flatMap(listing -> listing.items().stream())
        .collect(
            Collectors.toMap(
                Prize::name,
                prize -> visit.words().pick(prize.name(), prize.nameHe(), prize.nameAr()),
                (first, second) -> first));
  }
}
