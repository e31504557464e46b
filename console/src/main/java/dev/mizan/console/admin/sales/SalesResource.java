package dev.mizan.console.admin.sales;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** The orders, and their moves from one status to the next. */
@StaffOnly
@Path("/console/orders")
public class SalesResource {
  private static final int PAGE = 25;
  private static final List<String> STATUSES =
      List.of("PENDING_PAYMENT", "CONFIRMED", "DELIVERED", "CANCELLED", "REFUNDED");

  @CheckedTemplate(basePath = "admin/sales")
  static class Templates {
    static native TemplateInstance list(Form filter, List<String> statuses, Listing<Sale> page);

    static native TemplateInstance order(Sale sale, Form outcome);
  }

  private final Api api;
  private final Forms forms;
  private final Pages pages;

  SalesResource(Api api, Forms forms, Pages pages) {
    this.api = api;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response list() {
    Form filter = forms.query();

    Answer<Listing<Sale>> found =
        api.get("/admin/orders")
            .query("status", filter.text("status"))
            .query("q", filter.text("q"))
            .query("customerId", filter.text("customerId"))
            .query("from", filter.date("from"))
            .query("to", filter.date("to"))
            .query("cursor", filter.text("cursor"))
            .query("limit", PAGE)
            .listOf(Sale.class);
    Optional<Failure> badFilter = found.refusal().filter(failure -> !failure.problems().isEmpty());
    badFilter.ifPresent(filter::refuse);
    return pages.show(
        Templates.list(
            filter,
            STATUSES,
            badFilter.isPresent() ? new Listing<>(List.of(), null) : found.orThrow()));
  }

  @GET
  @Path("/{id}")
  public Response show(@RestPath String id) {
    return pages.show(Templates.order(read(id).orThrow(), forms.blank()));
  }

  @POST
  @Path("/{id}/{move:confirm|deliver|cancel}")
  public Response move(@RestPath String id, @RestPath String move) {
    ObjectNode order =
        Documents.empty()
            .put("orderId", id)
            .put("expectedStatus", forms.posted().text("seen.status"));
    return after(id, api.post("/order/{}", move).body(order), "sales.done." + move);
  }

  @POST
  @Path("/{id}/retry/{refundId}")
  public Response retry(@RestPath String id, @RestPath String refundId) {
    return after(
        id,
        api.post("/order/refund/retry").body(Map.of("orderId", id, "refundId", refundId)),
        "sales.done.retry");
  }

  private Response after(String id, Call change, String noticeKey) {
    return change
        .as(JsonNode.class)
        .fold(
            done -> pages.redirect("/console/orders/" + Links.encode(id), noticeKey),
            failure ->
                pages.showAgain(
                    Templates.order(
                        read(id).orThrow(),
                        failure.isStale()
                            ? forms.blank().alert("admin.warning.CHANGED_MEANWHILE")
                            : forms.blank().refuse(failure))));
  }

  private Answer<Sale> read(String id) {
    return api.get("/admin/orders/{}", id).as(Sale.class);
  }
}
