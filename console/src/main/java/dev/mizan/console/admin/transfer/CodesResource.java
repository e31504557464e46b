package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Forms;
import dev.mizan.console.language.Words;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A coupon's single-use codes, and the orders that used it. */
@StaffOnly
@Path("/console/coupons/{id}")
public class CodesResource {
  private static final String CODES = "/admin/coupons/{}/codes";
  private static final int PAGE = 25;
  private static final Field KEEP_OWN_CODE = field("keepOwnCode", Scalar.FLAG);
  private static final Layout GENERATE =
      Layout.of(
          field("count", Scalar.WHOLE).needed().initially(100),
          field("prefix", Scalar.CODE),
          field("length", Scalar.WHOLE).initially(12),
          KEEP_OWN_CODE);
  private static final Layout FILE =
      Layout.of(
          field("header", Scalar.FLAG).initially(true),
          CsvUpload.ENCODING,
          CsvUpload.DATE_ORDER,
          CsvUpload.SHEET,
          KEEP_OWN_CODE);

  public record Code(String code, String state, Instant createdAt) {}

  public record Added(long added, long skipped, List<String> remarks) {
    static Added of(JsonNode result, Words words) {
      return new Added(
          result.path("added").asLong(),
          result.path("skipped").asLong(),
          ImportReport.remarksOf(result, words));
    }
  }

  public record Redemption(
      String orderId,
      String customerId,
      String code,
      BigDecimal amount,
      String currency,
      Instant at) {}

  @CheckedTemplate(basePath = "admin/transfer")
  static class Templates {
    static native TemplateInstance codes(
        Shown coupon,
        Listing<Code> page,
        Sheet sheet,
        CsvUpload upload,
        @Nullable Job job,
        @Nullable Added added);

    static native TemplateInstance redemptions(Shown coupon, Listing<Redemption> page);
  }

  private final Api api;
  private final Store store;
  private final Sheets sheets;
  private final Forms forms;
  private final Visit visit;
  private final Pages pages;

  CodesResource(Api api, Store store, Sheets sheets, Forms forms, Visit visit, Pages pages) {
    this.api = api;
    this.store = store;
    this.sheets = sheets;
    this.forms = forms;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  @Path("/codes")
  public Response list(@RestPath String id) {
    String jobId = forms.query().text("job");
    Job job = jobId == null ? null : api.get(CODES + "/jobs/{}", id, jobId).as(Job.class).orThrow();
    return pages.show(page(id, sheets.blank(GENERATE), new CsvUpload(sheets.blank(FILE)), job));
  }

  @POST
  @Path("/codes")
  public Response generate(@RestPath String id) {
    Sheet sheet = sheets.posted(GENERATE);
    ObjectNode request = sheet.read();
    if (sheet.form().isValid()) {
      Answer<Job> answer = api.post(CODES, id).body(request).as(Job.class);
      if (answer instanceof Answer.Ok<Job> started) {
        return follow(id, started.value());
      }
      answer.refusal().ifPresent(sheet::refuse);
    }
    return pages.showAgain(page(id, sheet, new CsvUpload(sheets.blank(FILE)), null));
  }

  @POST
  @Path("/code-file")
  public Response upload(@RestPath String id, @RestForm @Nullable FileUpload file) {
    CsvUpload upload = new CsvUpload(sheets.posted(FILE));
    Job job = upload.send(api.post(CODES, id), file, Job.class);
    return job == null
        ? pages.showAgain(page(id, sheets.blank(GENERATE), upload, null))
        : follow(id, job);
  }

  @GET
  @Path("/redemptions")
  public Response redemptions(@RestPath String id) {
    return pages.show(
        Templates.redemptions(
            coupon(id), onePage("/admin/coupons/{}/redemptions", id, Redemption.class)));
  }

  private Response follow(String id, Job job) {
    return pages.redirect(
        "/console/coupons/" + Links.encode(id) + "/codes?job=" + Links.encode(job.id()));
  }

  private TemplateInstance page(String id, Sheet sheet, CsvUpload upload, @Nullable Job job) {
    JsonNode result = job == null ? null : job.resultAs(JsonNode.class);
    return Templates.codes(
        coupon(id),
        onePage(CODES, id, Code.class),
        sheet,
        upload,
        job,
        result == null ? null : Added.of(result, visit.words()));
  }

  private <T> Listing<T> onePage(String path, String id, Class<T> type) {
    return api.get(path, id)
        .query("cursor", forms.query().text("cursor"))
        .query("limit", PAGE)
        .listOf(type)
        .orThrow();
  }

  private Shown coupon(String id) {
    return store.shown(
        PromotionKinds.COUPONS, store.read(PromotionKinds.COUPONS, id).orThrow(), List.of());
  }
}
