package dev.mizan.console.shop.checkout;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.perks.Credit;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.shop.cart.Cart;
import dev.mizan.console.shop.cart.Codes;
import dev.mizan.console.shop.orders.Order;
import dev.mizan.console.shop.quote.Quote;
import dev.mizan.console.shop.quote.Shipping;
import dev.mizan.console.shop.wallet.Wallet;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.UUID;

/**
 * A checkout to copy. Every change is quoted afresh. Paying sends the total and the amount due that
 * the customer saw, and a key that stays the same through every try, so nobody pays another price
 * or pays twice.
 */
@SignedIn
@Path("/shop/checkout")
public class CheckoutResource {
  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance checkout(Review review);

    static native TemplateInstance unconfirmed(Form form);
  }

  private final Api api;
  private final Cart cart;
  private final Pages pages;
  private final Forms forms;
  private final Visit visit;
  private final Settings settings;

  private final Codes codes;

  CheckoutResource(
      Api api, Cart cart, Codes codes, Pages pages, Forms forms, Visit visit, Settings settings) {
    this.api = api;
    this.cart = cart;
    this.codes = codes;
    this.pages = pages;
    this.forms = forms;
    this.visit = visit;
    this.settings = settings;
  }

  @GET
  public Response begin() {
    if (cart.items().isEmpty()) {
      return pages.redirect("/shop/cart");
    }
    Form form =
        forms.blank().set("idempotencyKey", UUID.randomUUID()).set("couponCodes", codes.kept());
    return review(form);
  }

  @POST
  @Path("/quote")
  public Response requote() {
    return review(forms.posted());
  }

  @POST
  public Response pay() {
    Form form = forms.posted().require("idempotencyKey");
    String method = form.value("paymentMethod");
    if (!settings.paymentMethods().contains(method)) {
      form.reject("paymentMethod", "form.required");
    }
    Choices choices = Choices.toOrder(form, offered());
    if (!form.isValid()) {
      return review(form);
    }
    return api.post("/checkout/{}", method)
        .idempotencyKey(form.text("idempotencyKey"))
        .body(choices)
        .as(Order.class)
        .fold(this::placed, failure -> refused(form, failure));
  }

  private Response placed(Order order) {
    codes.keep(List.of());
    String paymentPage = order.payment().checkoutUrl();
    return paymentPage == null
        ? pages.redirect("/shop/orders/" + Links.encode(order.id()) + "?placed=true")
        : pages.leaveFor(URI.create(paymentPage));
  }

  /**
   * A refusal changed nothing, so the form comes back as it was typed with a new quote, which shows
   * a changed price, a coupon that ran out or a gift that did. After a 503 the order may exist, and
   * then the same key finds it.
   */
  private Response refused(Form form, Failure failure) {
    return switch (failure.code()) {
      case "IDEMPOTENCY_MISMATCH" -> pages.redirect("/shop/orders", "shop.checkout.alreadyPlaced");
      case "PAYMENT_UNAVAILABLE",
          "PAYMENT_METHOD_UNAVAILABLE",
          "AMOUNT_TOO_SMALL",
          "AMOUNT_TOO_LARGE" ->
          review(form.refuse("paymentMethod", failure));
      case "SERVICE_UNAVAILABLE", "IDEMPOTENCY_IN_FLIGHT" ->
          pages.showAgain(Templates.unconfirmed(form));
      default -> review(form.refuse(failure));
    };
  }

  private Shipping offered() {
    return api.get("/shipping").as(Shipping.class).orThrow().within(settings);
  }

  private Response review(Form form) {
    Shipping shipping = offered();
    // htmx replaces no field, so there a choice that is gone must be refused rather than fixed.
    if (!visit.isPartial()) {
      shipping.settle(form);
    }
    Answer<Quote> answer = quote(form, shipping);
    Failure failure = answer.refusal().orElse(null);
    if (failure != null) {
      if (failure.is("CART_EMPTY") || failure.is("ITEM_UNAVAILABLE")) {
        return pages.redirect("/shop/cart");
      }
      form.refuse(failure);
    }
    Wallet wallet = api.get("/customer/points").as(Wallet.class).optional().orElse(null);
    Credit credit =
        api.get("/customer/credit").listOf(Credit.class).optional().stream()
            .flatMap(all -> all.items().stream())
            .filter(
                each -> each.currency().equals(settings.currency()) && each.balance().signum() > 0)
            .findAny()
            .orElse(null);
    Quote quote = answer.optional().orElse(null);
    List<Cards.Entered> cards = List.of();
    if (quote != null) {
      codes.keep(quote.settleCodes(form));
      cards = Cards.settle(Cards.asked(form), quote, form);
    }
    TemplateInstance page =
        Templates.checkout(new Review(form, shipping, quote, wallet, cards, credit));
    return form.isValid() ? pages.show(page) : pages.showAgain(page);
  }

  /** A field that the API will not take is marked and left out, so the rest is still priced. */
  private Answer<Quote> quote(Form form, Shipping offered) {
    Answer<Quote> answer = ask(form, offered);
    Failure failure = answer.refusal().orElse(null);
    if (failure != null && failure.is("RATE_LIMITED")) {

      form.refuse(form.text("giftCard") == null ? "couponCode" : "giftCard", failure);
      return ask(form, offered);
    } else if (failure == null || !failure.is("VALIDATION_ERROR")) {
      return answer;
    }
    boolean ofACard =
        failure.problems().stream().anyMatch(problem -> problem.field().startsWith("giftCards"));
    return ask(
        ofACard ? form.reject("giftCard", "shop.card.refused") : form.refuse(failure), offered);
  }

  private Answer<Quote> ask(Form form, Shipping offered) {
    return api.post("/checkout/quote").body(Choices.toQuote(form, offered)).as(Quote.class);
  }
}
