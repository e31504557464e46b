package dev.mizan.console.admin.dashboard;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.panel.Period;
import dev.mizan.console.api.Api;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The first page. Each part of it stands alone, so one service that is down takes only its own. */
@StaffOnly
@Path("/console")
public class DashboardResource {
  @CheckedTemplate(basePath = "admin/dashboard")
  static class Templates {
    static native TemplateInstance dashboard(
        Period period,
        @Nullable SalesReport sales,
        @Nullable PointsReport points,
        @Nullable Warnings warnings);
  }

  private final Api api;
  private final Watch watch;
  private final Panel panel;
  private final Visit visit;
  private final Pages pages;

  DashboardResource(Api api, Watch watch, Panel panel, Visit visit, Pages pages) {
    this.api = api;
    this.watch = watch;
    this.panel = panel;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response show() {
    Period period = panel.period();
    return pages.show(
        Templates.dashboard(
            period,
            report("/admin/reports/promotions", period, SalesReport.class),
            report("/admin/loyalty/reports/summary", period, PointsReport.class),
            visit.hasRole("PROMOS_WRITE") ? watch.look() : null));
  }

  private <T> @Nullable T report(String path, Period period, Class<T> type) {
    return visit.hasRole("REPORTS_READ")
        ? period.narrow(api.get(path)).as(type).optional().orElse(null)
        : null;
  }
}
