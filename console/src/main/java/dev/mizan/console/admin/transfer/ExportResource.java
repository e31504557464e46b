package dev.mizan.console.admin.transfer;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/** Passes the API's CSV exports on as downloads. */
@StaffOnly
@Path("/console/export")
public class ExportResource {
  private static final Map<String, String> PATHS =
      Map.of(
          "products",
          "/admin/products",
          "coupons",
          "/admin/coupons",
          "orders",
          "/admin/orders",
          "codes",
          "/admin/coupons/{}/codes",
          "profiles",
          "/admin/customers",
          "card-codes",
          "/admin/gift-cards/jobs/{}/codes",
          "promotions",
          "/admin/reports/promotions",
          "points",
          "/admin/loyalty/reports/summary",
          "settlement",
          "/admin/loyalty/reports/settlement",
          "customers",
          "/admin/loyalty/reports/customers");

  private static final List<String> FILTERS =
      List.of("q", "isActive", "status", "customerId", "from", "to", "jobId");

  private final Api api;
  private final Forms forms;
  private final Pages pages;

  ExportResource(Api api, Forms forms, Pages pages) {
    this.api = api;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  @Path("/{table}")
  public Response export(@RestPath String table) {
    String path = PATHS.get(table);
    if (path == null) {
      throw new Refused(Failure.of(404, "NOT_FOUND"));
    }
    Form query = forms.query();
    Call call = path.contains("{}") ? api.get(path, query.value("id")) : api.get(path);
    FILTERS.forEach(filter -> call.query(filter, query.text(filter)));
    return pages.download(
        call.download("text/csv").orThrow(), "text/csv;charset=UTF-8", table + ".csv");
  }
}
