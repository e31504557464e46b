package dev.mizan.console.shop.cart;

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

  CartResource(Cart cart, CartPricing pricing, Pages pages, Forms forms, Visit visit) {
    this.cart = cart;
    this.pricing = pricing;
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

  /** The buttons of a line send "set", and its field sends "quantity". */
  @POST
  public Response change() {
    Form form = forms.posted();
    String variantId = variantOf(form);
    String field = form.text("set") == null ? "quantity" : "set";
    Long quantity = form.require(field).whole(field);
    if (quantity == null || quantity < 0 || quantity > Item.MOST) {
      return pages.showAgain(page(form.reject("quantity", "shop.cart.badQuantity", Item.MOST)));
    }
    cart.set(new Item(variantId, quantity));
    return visit.isPartial() ? show() : pages.redirect("/shop/cart");
  }

  private TemplateInstance page(Form form) {
    return Templates.cart(pricing.price(cart.items()), form);
  }

  private static String variantOf(Form form) {
    String variantId = form.value("variantId");
    if (!Item.isVariantId(variantId)) {
      throw new Refused(Failure.of(400, "BAD_REQUEST"));
    }
    return variantId;
  }
}
