package dev.mizan.console.shop.wallet;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@SignedIn
@Path("/shop/wallet")
public class WalletResource {
  private static final int PAGE_SIZE = 20;

  public record Entry(
      String type, long points, @Nullable String orderId, @Nullable String note, Instant at) {}

  record Referral(String code) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance wallet(Wallet wallet, Listing<Entry> history, Form form);
  }

  private final Api api;
  private final Pages pages;
  private final Forms forms;

  WalletResource(Api api, Pages pages, Forms forms) {
    this.api = api;
    this.pages = pages;
    this.forms = forms;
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
    return Templates.wallet(
        api.get("/customer/points").as(Wallet.class).orThrow(),
        api.get("/customer/points/history")
            .query("cursor", cursor)
            .query("limit", PAGE_SIZE)
            .listOf(Entry.class)
            .orThrow(),
        form);
  }
}
