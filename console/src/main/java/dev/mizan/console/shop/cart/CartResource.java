package dev.mizan.console.shop.cart;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.shop.quote.Item;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

@Path("/shop/cart")
public class CartResource {
  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance cart(PricedCart cart, Form form);

    static native TemplateInstance added();
  }

  private final Cart cart;
  private final CartPricing pricing;
  private final Pages pages;
  private final Forms forms;
  private final Visit visit;

  private final Codes codes;

  CartResource(Cart cart, CartPricing pricing, Codes codes, Pages pages, Forms forms, Visit visit) {
    this.cart = cart;
    this.pricing = pricing;
    this.codes = codes;
    this.pages = pages;
    this.forms = forms;
    this.visit = visit;
  }

  @GET
  public Response show() {
    return pages.show(page(forms.blank()));
  }

  @POST
  @Path("/add")
  public Response add() {
    cart.addOne(variantOf(forms.posted()));
    return visit.isPartial() ? pages.show(Templates.added()) : pages.redirect("/shop/cart");
  }

  /**
   * A line sends its field, and as "step" the taps on + and − since the field was filled. So the
   * same form sets the same quantity however often it is sent.
   */
  @POST
  public Response change() {
    Form form = forms.posted();
    if (form.checked("remove")) {
      form.all("variantId").forEach(id -> cart.set(new Item(checked(id), 0)));
    } else {
      String variantId = variantOf(form);
      Long typed = form.require("quantity").whole("quantity");
      long step = Objects.requireNonNullElse(form.whole("step"), 0L);
      if (typed == null || typed < 0 || typed > Item.MOST) {
        return pages.showAgain(page(form.reject("quantity", "shop.cart.badQuantity", Item.MOST)));
      }
      cart.set(new Item(variantId, Math.max(0, Math.min(typed + step, Item.MOST))));
    }
    return visit.isPartial() ? show() : pages.redirect("/shop/cart");
  }

  /** Adds the code in the field, or removes one. */
  @POST
  @Path("/codes")
  public Response enterCode() {
    Form form = forms.posted();
    if (cart.items().isEmpty() && form.text("couponCode") != null) {
      codes.keep(Codes.asked(codes.kept(), form, pricing.mostCodes()));
      return pages.redirect("/shop", "shop.coupon.kept");
    }
    TemplateInstance page = page(form);
    return form.isValid() && !visit.isPartial()
        ? pages.redirect("/shop/cart")
        : pages.showAgain(page);
  }

  private TemplateInstance page(Form form) {
    List<String> kept = codes.kept();
    List<String> asked =
        kept.isEmpty() && form.text("couponCode") == null
            ? kept
            : Codes.asked(kept, form, pricing.mostCodes());
    Answer<PricedCart> answer = pricing.price(cart.items(), asked);
    Failure throttled = answer.refusal().filter(failure -> failure.is("RATE_LIMITED")).orElse(null);
    if (throttled != null) {
      return Templates.cart(
          pricing.price(cart.items(), List.of()).orThrow(), form.refuse("couponCode", throttled));
    }
    PricedCart priced = answer.orThrow();
    if (priced.quote() != null && !asked.isEmpty()) {
      codes.keep(priced.quote().settleCodes(form));
    } else {
      codes.keep(asked);
    }
    return Templates.cart(priced, form);
  }

  private static String variantOf(Form form) {
    return checked(form.value("variantId"));
  }

  private static String checked(String variantId) {
    if (!Item.isVariantId(variantId)) {
      throw new Refused(Failure.of(400, "BAD_REQUEST"));
    }
    return variantId;
  }
}
