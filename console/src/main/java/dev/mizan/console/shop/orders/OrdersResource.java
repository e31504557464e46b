package dev.mizan.console.shop.orders;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.shop.quote.Shipping;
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

    static native TemplateInstance order(Order order, Shipping shipping, Form query);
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
    return pages.show(
        Templates.order(
            read(id), api.get("/shipping").as(Shipping.class).orThrow(), forms.query()));
  }

  @POST
  @Path("/{id}/cancel")
  public Response cancel(@RestPath String id) {
    String page = "/shop/orders/" + Links.encode(id);
    Order order = read(id);
    // With a merchant's role the same call would cancel and refund an order that was paid
    // meanwhile.
    if (order.awaitsPayment()) {
      Answer<Order> answer = api.post("/order/cancel").body(new Named(id)).as(Order.class);
      boolean overtaken =
          answer.refusal().filter(it -> it.is("ORDER_STATE") || it.is("FORBIDDEN")).isPresent();
      order = overtaken ? order : answer.orThrow();
    }
    return order.isCancelled()
        ? pages.redirect(page, "shop.order.cancelled")
        : pages.redirect(page + "?tooLate=true");
  }

  private Order read(String id) {
    return api.get("/orders/{}", id).as(Order.class).orThrow();
  }
}
