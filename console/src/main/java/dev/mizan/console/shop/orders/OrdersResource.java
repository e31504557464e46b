package dev.mizan.console.shop.orders;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The customer's own orders. */
@SignedIn
@Path("/shop/orders")
public class OrdersResource {
  private static final int PAGE_SIZE = 20;

  record Named(String orderId) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance orders(Listing<Order> orders);

    static native TemplateInstance order(Order order, boolean justPlaced);
  }

  private final Api api;
  private final Pages pages;
  private final Forms forms;

  OrdersResource(Api api, Pages pages, Forms forms) {
    this.api = api;
    this.pages = pages;
    this.forms = forms;
  }

  @GET
  public Response list(@RestQuery @Nullable String cursor) {
    return pages.show(
        Templates.orders(
            api.get("/orders")
                .query("cursor", cursor)
                .query("limit", PAGE_SIZE)
                .listOf(Order.class)
                .orThrow()));
  }

  @GET
  @Path("/{id}")
  public Response show(@RestPath String id) {
    return pages.show(Templates.order(read(id), forms.query().checked("placed")));
  }

  @POST
  @Path("/{id}/cancel")
  public Response cancel(@RestPath String id) {
    // With a merchant's role the same call would cancel and refund an order that was paid
    // meanwhile.
    if (!read(id).awaitsPayment()) {
      throw new Refused(Failure.of(409, "ORDER_STATE"));
    }
    api.post("/order/cancel").body(new Named(id)).as(Order.class).orThrow();
    return pages.redirect("/shop/orders/" + Links.encode(id), "shop.order.cancelled");
  }

  private Order read(String id) {
    return api.get("/orders/{}", id).as(Order.class).orThrow();
  }
}
