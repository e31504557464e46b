package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.panel.Period;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.form.Form;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** "What would this have cost": backtests a promotion's form as it stands, and saves nothing. */
@StaffOnly
@Path("/console/backtest")
public class BacktestResource {
  private static final String PATH = "/admin/backtests";
  private static final Layout OPTIONS =
      Layout.of(
          Field.oneOf("past", "orders", "invoices"),
          field("from", Scalar.DATE).needed().when("past", "orders"),
          field("to", Scalar.DATE).needed().when("past", "orders"),
          CsvUpload.ENCODING.when("past", "invoices"),
          CsvUpload.DECIMAL.when("past", "invoices"),
          field("dateOrder", Choice.of(Choice.ANY, "dmy", "mdy")).when("past", "invoices"),
          field("ignoreDates", Scalar.FLAG).initially(true));

  @CheckedTemplate(basePath = "admin/transfer")
  static class Templates {
    /** With a draft, the promotion's own fields are drawn again too. */
    static native TemplateInstance backtest(
        Kind kind, String id, CsvUpload upload, @Nullable Sheet draft, @Nullable Job job);

    static native TemplateInstance backtestResult(Job job, @Nullable Backtest result);
  }

  private final Api api;
  private final Sheets sheets;
  private final Panel panel;
  private final Pages pages;

  BacktestResource(Api api, Sheets sheets, Panel panel, Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.panel = panel;
    this.pages = pages;
  }

  @GET
  @Path("/{slug}")
  public Response ask(@RestPath String slug, @RestQuery @DefaultValue("") String id) {
    Period period = panel.period();
    Sheet options = sheets.blank(OPTIONS);
    options.form().set("from", period.from()).set("to", period.to());
    return pages.show(
        Templates.backtest(Kinds.named(slug), id, new CsvUpload(options), null, null));
  }

  @POST
  @Path("/{slug}")
  public Response start(
      @RestPath String slug,
      @RestQuery @DefaultValue("") String id,
      @RestForm @Nullable FileUpload file) {
    Kind kind = Kinds.named(slug);
    Sheet draft = sheets.posted(kind.layout());
    CsvUpload upload = new CsvUpload(sheets.posted(OPTIONS));
    Form form = upload.sheet().form();
    ObjectNode request = request(kind, id, draft.read(), upload.sheet().read());
    FileUpload invoices = form.holds("past", "invoices") ? upload.required(file) : null;
    Job job = null;
    if (form.isValid() && draft.form().isValid()) {
      Answer<Job> answer =
          invoices == null
              ? api.post(PATH).body(request).as(Job.class)
              : withInvoices(request, invoices);
      answer.refusal().ifPresent(failure -> refuse(failure, kind, draft, upload));
      job = answer.optional().orElse(null);
    }
    if (!draft.form().isValid()) {
      form.alert("transfer.backtest.mendFirst");
    }
    boolean redraw = !draft.form().isValid() || form.checked("marked");
    return pages.show(Templates.backtest(kind, id, upload, redraw ? draft : null, job));
  }

  @GET
  @Path("/jobs/{jobId}")
  public Response progress(@RestPath String jobId) {
    Job job = api.get(PATH + "/{}", jobId).as(Job.class).orThrow();
    return pages.show(Templates.backtestResult(job, job.resultAs(Backtest.class)));
  }

  /** It is tried switched on, in its own currency, and with its code entered on every order. */
  private static ObjectNode request(Kind kind, String id, ObjectNode draft, ObjectNode options) {
    if (!id.isEmpty()) {
      draft.put("id", id);
    }
    options.putObject("drafts").putArray(kind.slug()).add(draft.put(kind.switchField(), true));
    Stream.of("code", "couponCode")
        .flatMap(name -> draft.findValuesAsText(name).stream())
        .forEach(code -> options.put("couponCode", code));
    draft.findValuesAsText("currency").forEach(currency -> options.put("currency", currency));
    return options;
  }

  private Answer<Job> withInvoices(ObjectNode request, FileUpload invoices) {
    Map<String, String> parts = new LinkedHashMap<>();
    request
        .properties()
        .forEach(
            part ->
                parts.put(
                    part.getKey(),
                    part.getValue().isValueNode()
                        ? part.getValue().asText()
                        : part.getValue().toString()));
    return api.post(PATH + "/csv").uploadWith(parts, invoices.uploadedFile()).as(Job.class);
  }

  private static void refuse(Failure failure, Kind kind, Sheet draft, CsvUpload upload) {
    String prefix = "drafts." + kind.slug() + "[0].";
    if (failure.problems().stream().anyMatch(problem -> problem.field().startsWith(prefix))) {
      draft.refuse(failure, prefix);
    } else {
      upload.refuse(failure);
    }
  }
}
