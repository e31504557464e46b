package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Api;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Products from a CSV file. The browser keeps the file, and sends it for the preview and again. */
@StaffOnly
@Path("/console/import")
public class ImportResource {
  private static final String PATH = "/admin/products/import";
  private static final int MOST_SHOWN = 100;
  private static final Layout OPTIONS =
      Layout.of(
          Layout.folded(
              "reading",
              CsvUpload.ENCODING,
              CsvUpload.DECIMAL,
              field("currency", Scalar.CURRENCY).labelled("priceCurrency")));

  public record Summary(long rows, long created, long updated, long unchanged) {}

  public record Preview(
      long rows, long created, long updated, long unchanged, List<Read> products) {
    public Summary summary() {
      return new Summary(rows, created, updated, unchanged);
    }

    public List<Read> first() {
      return products.stream().limit(MOST_SHOWN).toList();
    }

    public boolean hasMore() {
      return created + updated + unchanged > MOST_SHOWN;
    }
  }

  public record Read(
      String id,
      @Nullable String title,
      @Nullable String titleHe,
      @Nullable String titleAr,
      @Nullable String categoryId,
      List<Item.Variant> variants,
      String change) {}

  @CheckedTemplate(basePath = "admin/transfer")
  static class Templates {
    static native TemplateInstance importing(CsvUpload upload, @Nullable Preview preview);

    static native TemplateInstance importJob(Job job, @Nullable Summary summary);
  }

  private final Api api;
  private final Sheets sheets;
  private final Panel panel;
  private final Pages pages;

  ImportResource(Api api, Sheets sheets, Panel panel, Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.panel = panel;
    this.pages = pages;
  }

  @GET
  public Response ask() {
    panel.require("CATALOG_WRITE");
    return pages.show(Templates.importing(new CsvUpload(sheets.blank(OPTIONS)), null));
  }

  @POST
  public Response upload(@RestForm @Nullable FileUpload file) {
    CsvUpload upload = new CsvUpload(sheets.posted(OPTIONS));
    if (!upload.sheet().form().checked("confirmed")) {
      return pages.show(
          Templates.importing(
              upload, upload.send(api.post(PATH).query("dryRun", true), file, Preview.class)));
    }
    Job job = upload.send(api.post(PATH), file, Job.class);
    return job == null
        ? pages.showAgain(Templates.importing(upload, null))
        : pages.redirect("/console/import/" + Links.encode(job.id()));
  }

  @GET
  @Path("/{jobId}")
  public Response progress(@RestPath String jobId) {
    Job job = api.get(PATH + "/jobs/{}", jobId).as(Job.class).orThrow();
    return pages.show(Templates.importJob(job, job.resultAs(Summary.class)));
  }
}
