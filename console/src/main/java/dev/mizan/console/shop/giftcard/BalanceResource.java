package dev.mizan.console.shop.giftcard;

import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A card's balance, for anybody. Its code is money, so it is posted. The API throttles guesses. */
@Path("/shop/gift-card")
public class BalanceResource {

  public record Balance(
      String last4,
      String currency,
      BigDecimal balance,
      @Nullable Instant expiresAt,
      @Nullable String rejected) {}

  record Code(String code) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance giftCard(Form form, @Nullable Balance card);
  }

  private final Api api;
  private final Pages pages;
  private final Forms forms;

  BalanceResource(Api api, Pages pages, Forms forms) {
    this.api = api;
    this.pages = pages;
    this.forms = forms;
  }

  @GET
  public Response ask() {
    return pages.show(Templates.giftCard(forms.blank(), null));
  }

  @POST
  public Response look() {
    Form form = forms.posted().require("code");
    if (!form.isValid()) {
      return pages.showAgain(Templates.giftCard(form, null));
    }
    return api.post("/gift-cards/balance")
        .body(new Code(form.value("code")))
        .as(Balance.class)
        .fold(
            card -> pages.show(Templates.giftCard(forms.blank(), card)),
            failure -> pages.showAgain(Templates.giftCard(refused(form, failure), null)));
  }

  private static Form refused(Form form, Failure failure) {
    return failure.is("NOT_FOUND") || failure.is("VALIDATION_ERROR")
        ? form.reject("code", "shop.card.rejected.not_found")
        : form.refuse("code", failure);
  }
}
