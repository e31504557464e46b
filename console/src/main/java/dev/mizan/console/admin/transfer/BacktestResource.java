package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.goal.Goal;
import dev.mizan.console.admin.goal.Goals;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.panel.Period;
import dev.mizan.console.admin.parts.Parts;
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
        String slug, String id, CsvUpload upload, @Nullable Sheet draft, @Nullable Job job);

    static native TemplateInstance backtestResult(Job job, @Nullable Backtest result);
  }

  private final Api api;
  private final Parts parts;
  private final Sheets sheets;
  private final Panel panel;
  private final Pages pages;

  BacktestResource(Api api, Parts parts, Sheets sheets, Panel panel, Pages pages) {
    this.api = api;
    this.parts = parts;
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
    return pages.show(Templates.backtest(slug, id, new CsvUpload(options), null, null));
  }

  @POST
  @Path("/{slug}")
  public Response start(
      @RestPath String slug,
      @RestQuery @DefaultValue("") String id,
      @RestForm @Nullable FileUpload file) {
    Goal goal = Goals.orKind(slug);
    Sheet draft = sheets.posted(goal.layout());
    CsvUpload upload = new CsvUpload(sheets.posted(OPTIONS));
    Form form = upload.sheet().form();
    ObjectNode request = upload.sheet().read();
    goal.plan(draft).ifPresent(plan -> request.setAll(trialOf(parts.withItsCoupon(plan, id), id)));
    FileUpload invoices = form.holds("past", "invoices") ? upload.required(file) : null;
    Job job = null;
    if (form.isValid() && draft.form().isValid()) {
      Answer<Job> answer =
          invoices == null
              ? api.post(PATH).body(request).as(Job.class)
              : withInvoices(request, invoices);
      answer.refusal().ifPresent(failure -> refuse(failure, draft, upload));
      job = answer.optional().orElse(null);
    }
    if (!draft.form().isValid()) {
      form.alert("transfer.backtest.mendFirst");
    }
    boolean redraw = !draft.form().isValid() || form.checked("marked");
    return pages.show(Templates.backtest(slug, id, upload, redraw ? draft : null, job));
  }

  @GET
  @Path("/jobs/{jobId}")
  public Response progress(@RestPath String jobId) {
    Job job = api.get(PATH + "/{}", jobId).as(Job.class).orThrow();
    return pages.show(Templates.backtestResult(job, job.resultAs(Backtest.class)));
  }

  /** A goal gives no more than the single-use codes or the stock of gifts that it makes. */
  private static ObjectNode trialOf(Plan plan, String id) {
    ObjectNode trial = plan.trial(id);
    if (plan.codes() != null && trial.at("/drafts/coupons/0") instanceof ObjectNode coupon) {
      coupon.put("usageLimit", Math.max(1, plan.codes().path("count").asLong()));
    }
    if (plan.stock() != null && trial.at("/drafts/gifts/0") instanceof ObjectNode gift) {
      gift.withArrayProperty("limits")
          .addObject()
          .put("counts", "orders")
          .put("max", Math.max(1, plan.stock().path("delta").asLong()));
    }
    return trial;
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

  private static void refuse(Failure failure, Sheet draft, CsvUpload upload) {
    if (failure.problems().stream().anyMatch(Sheet::isOfADraft)) {
      draft.refuse(failure);
    } else {
      upload.refuse(failure);
    }
  }
}
