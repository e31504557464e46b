package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Form;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/**
 * A table from a file. The browser keeps the file, and sends it for each preview and for the
 * import.
 */
@StaffOnly
@Path("/console/import")
public class ImportResource {
  private static final Layout OPTIONS =
      Layout.of(
          Layout.folded(
              "reading",
              CsvUpload.ENCODING,
              CsvUpload.DECIMAL,
              CsvUpload.DATE_ORDER,
              field("currency", Scalar.CURRENCY).labelled("priceCurrency"),
              CsvUpload.SHEET));

  @CheckedTemplate(basePath = "admin/transfer")
  static class Templates {
    static native TemplateInstance importing(
        Table table,
        List<Table> tables,
        CsvUpload upload,
        @Nullable ColumnMapping mapping,
        @Nullable ImportReport preview);

    static native TemplateInstance importJob(Table table, Job job, @Nullable ImportReport report);
  }

  private final Api api;
  private final Sheets sheets;
  private final Visit visit;
  private final Pages pages;

  ImportResource(Api api, Sheets sheets, Visit visit, Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response ask(@RestQuery @DefaultValue("") String table) {
    return pages.show(
        Templates.importing(
            permitted(table), tables(), new CsvUpload(sheets.blank(OPTIONS)), null, null));
  }

  @POST
  public Response upload(
      @RestQuery("table") @DefaultValue("") String named, @RestForm @Nullable FileUpload file) {
    Table table = permitted(named);
    CsvUpload upload = new CsvUpload(sheets.posted(OPTIONS));
    Form form = upload.sheet().form();
    boolean confirmed = form.checked("confirmed");
    JsonNode answer =
        upload.send(
            api.post(table.path())
                .query("mapping", ColumnMapping.chosenIn(form))
                .query("dryRun", confirmed ? null : true),
            file,
            JsonNode.class);
    if (answer == null) {
      return pages.showAgain(
          Templates.importing(
              table,
              tables(),
              upload,
              ColumnMapping.ofRefused(table, upload.firstProblem(), form),
              null));
    }
    return confirmed
        ? pages.redirect(
            "/console/import/" + Links.encode(answer.path("id").asText()) + "?table=" + table)
        : pages.show(
            Templates.importing(
                table,
                tables(),
                upload,
                ColumnMapping.ofRead(table, answer.path("file"), form),
                ImportReport.of(answer, visit.words())));
  }

  @GET
  @Path("/{jobId}")
  public Response progress(
      @RestPath String jobId, @RestQuery("table") @DefaultValue("") String named) {
    Table table = permitted(named);
    Job job = api.get(table.jobs(), jobId).as(Job.class).orThrow();
    JsonNode result = job.resultAs(JsonNode.class);
    return pages.show(
        Templates.importJob(
            table, job, result == null ? null : ImportReport.of(result, visit.words())));
  }

  private List<Table> tables() {
    return Arrays.stream(Table.values()).filter(table -> visit.hasRole(table.role())).toList();
  }

  /** Without a name, the first that the account may import. */
  private Table permitted(String named) {
    return tables().stream()
        .filter(table -> named.isEmpty() || table.name().equals(named))
        .findFirst()
        .orElseThrow(() -> new Refused(Failure.of(403, "FORBIDDEN")));
  }
}
