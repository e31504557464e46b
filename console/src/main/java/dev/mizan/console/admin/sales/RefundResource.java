package dev.mizan.console.admin.sales;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A refund in two steps: the API's dry run shows the cash and the points, and then it is made. */
@StaffOnly
@Path("/console/refunds/{id}")
public class RefundResource {
  @CheckedTemplate(basePath = "admin/sales")
  static class Templates {
    static native TemplateInstance refund(Sale sale, Form form, @Nullable Refund preview);
  }

  private final Api api;
  private final Forms forms;
  private final Pages pages;

  RefundResource(Api api, Forms forms, Pages pages) {
    this.api = api;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response ask(@RestPath String id) {
    return pages.show(Templates.refund(sale(id), forms.blank().set("what", "items"), null));
  }

  @POST
  public Response refund(@RestPath String id) {
    Sale sale = sale(id);
    Form form = forms.posted();
    RefundAsk ask = RefundAsk.read(form, sale);
    if (!form.isValid()) {
      return pages.showAgain(Templates.refund(sale, form, null));
    }
    boolean confirmed = form.holds("confirmed", ask.fingerprint());
    Call call =
        confirmed
            ? api.post("/order/refund").body(ask.forReal()).idempotencyKey(form.text("key"))
            : api.post("/order/refund").body(ask);
    return call.as(Refund.class)
        .fold(
            refund ->
                confirmed
                    ? pages.redirect(sale.link(), "sales.done.refund")
                    : pages.show(
                        Templates.refund(sale, form.set("confirmed", ask.fingerprint()), refund)),
            failure -> pages.showAgain(Templates.refund(sale, form.refuse(failure), null)));
  }

  private Sale sale(String id) {
    return api.get("/admin/orders/{}", id).as(Sale.class).orThrow();
  }
}
