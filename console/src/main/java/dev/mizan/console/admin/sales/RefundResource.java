package dev.mizan.console.admin.sales;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.api.Answer;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A refund in two steps: the API's dry run shows the cash and the points, and then it is made. */
@StaffOnly
@Path("/console/refunds/{id}")
public class RefundResource {
  private static final String SEEN = "seen.refunded";

  @CheckedTemplate(basePath = "admin/sales")
  static class Templates {
    static native TemplateInstance refund(
        Sale sale, Form form, @Nullable Refund preview, boolean unanswered);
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
    return pages.show(Templates.refund(sale(id), forms.blank().set("what", "items"), null, false));
  }

  @POST
  public Response refund(@RestPath String id) {
    Sale sale = sale(id);
    Form form = forms.posted();
    RefundAsk ask = RefundAsk.read(form, sale);
    if (!form.isValid()) {
      return pages.showAgain(Templates.refund(sale, form, null, false));
    }
    if (!form.holds("confirmed", ask.fingerprint())) {
      return preview(sale, form, ask);
    }
    Failure failure =
        api.post("/order/refund")
            .body(ask.forReal(Objects.requireNonNullElse(form.whole(SEEN), 0L)))
            .as(Refund.class)
            .refusal()
            .orElse(null);
    if (failure == null) {
      return pages.redirect(sale.link(), "sales.done.refund");
    }
    if (failure.isStale()) {
      return preview(sale(id), form.alert("sales.refund.changed"), ask);
    }
    boolean unanswered = failure.status() >= 500 || failure.is("IDEMPOTENCY_IN_FLIGHT");
    return pages.showAgain(Templates.refund(sale, form.refuse(failure), null, unanswered));
  }

  /** The sale was read first, so a refund that comes between the two is noticed too. */
  private Response preview(Sale sale, Form form, RefundAsk ask) {
    Answer<Refund> trial = api.post("/order/refund").body(ask).as(Refund.class);
    trial.refusal().ifPresent(form::refuse);
    form.set("confirmed", ask.fingerprint()).set(SEEN, sale.refunded().amountMinor());
    TemplateInstance page = Templates.refund(sale, form, trial.optional().orElse(null), false);
    return form.isValid() ? pages.show(page) : pages.showAgain(page);
  }

  private Sale sale(String id) {
    return api.get("/admin/orders/{}", id).as(Sale.class).orThrow();
  }
}
