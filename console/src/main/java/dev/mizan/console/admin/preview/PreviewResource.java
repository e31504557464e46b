package dev.mizan.console.admin.preview;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.goal.Goal;
import dev.mizan.console.admin.goal.Goals;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.admin.sales.Pricing;
import dev.mizan.console.admin.sentence.Sentences;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.simulator.Reasons;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.page.Pages;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Beside a form: the promotion as a sentence, and a sample cart priced with it. Nothing is saved.
 */
@StaffOnly
@Path("/console/preview")
public class PreviewResource {
  private static final Layout SAMPLE =
      Layout.of(
          Layout.folded(
              "sample",
              field(
                      "sampleItems",
                      Rows.of(
                          field("variantId", Pick.one(Source.VARIANT)).labelled("productId"),
                          field("quantity", Scalar.WHOLE).initially(1)))
                  .at("items")
                  .labelled("items"),
              field("sampleCustomer", Scalar.CUSTOMER).at("customerId")));

  @CheckedTemplate(basePath = "admin/preview")
  static class Templates {
    static native TemplateInstance preview(
        List<String> sentences,
        TermNotes notes,
        @Nullable Sample sample,
        @Nullable String obstacle);

    static native TemplateInstance sampleForm(Sheet sheet);
  }

  private final Api api;
  private final Sheets sheets;
  private final Sentences sentences;
  private final Parts parts;
  private final SampleCarts carts;
  private final Visit visit;
  private final Pages pages;

  PreviewResource(
      Api api,
      Sheets sheets,
      Sentences sentences,
      Parts parts,
      SampleCarts carts,
      Visit visit,
      Pages pages) {
    this.api = api;
    this.sheets = sheets;
    this.sentences = sentences;
    this.parts = parts;
    this.carts = carts;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response sampleForm() {
    return pages.show(Templates.sampleForm(sheets.blank(SAMPLE)));
  }

  @POST
  @Path("/{slug}")
  public Response preview(@RestPath String slug, @RestQuery @DefaultValue("") String id) {
    Goal goal = Goals.orKind(slug);
    Sheet sheet = sheets.posted(goal.layout());
    Plan plan = goal.plan(sheet).orElse(null);
    if (plan == null) {
      return pages.show(Templates.preview(List.of(), TermNotes.NONE, null, lacking(sheet)));
    }
    // The promotion itself first. An unlock coupon says nothing that its code does not.
    List<String> said =
        Stream.concat(
                Stream.of(plan.main()),
                plan.drafts().stream()
                    .limit(plan.drafts().size() - 1L)
                    .filter(draft -> !draft.document().path("type").asText().equals("unlock")))
            .map(draft -> sentences.of(draft.kind(), withoutItsOwnCode(draft, goal)))
            .toList();
    TermNotes notes = TermNotes.of(plan.main());
    ObjectNode request = parts.withItsCoupon(plan, id).trial(id);
    if (!request.has("drafts")) {
      return pages.show(
          Templates.preview(said, notes, null, visit.words().say("goals.sample.noPrice")));
    }
    ObjectNode chosen = sheets.posted(SAMPLE).read();
    chosen
        .withArrayProperty("items")
        .removeIf(item -> !item.has("variantId") || item.path("quantity").asLong() < 1);
    return pages.show(
        sample(request.setAll(chosen), plan, id)
            .fold(
                sample -> Templates.preview(said, notes, sample, null),
                failure -> refused(sheet, failure, said, notes)));
  }

  /** The first cart that the promotion applies to, or else the likeliest, which says why not. */
  private Answer<Sample> sample(ObjectNode request, Plan plan, String id) {
    JsonNode promotion =
        plan.drafts().stream()
            .filter(draft -> draft.kind().isPromotion())
            .reduce((earlier, later) -> later)
            .orElseThrow()
            .document();
    Map<JsonNode, Answer<Sample>> tried = new LinkedHashMap<>();
    for (Iterator<SampleCarts.Trial> trials = carts.trials(request, promotion);
        trials.hasNext(); ) {
      SampleCarts.Trial trial = trials.next();
      Answer<Sample> answer =
          tried.computeIfAbsent(
              trial.request(),
              body ->
                  api.post("/admin/simulate")
                      .body(body)
                      .as(Pricing.class)
                      .map(
                          quote ->
                              new Sample(
                                  quote,
                                  ofDrafts(quote, id, promotion),
                                  plan.stock() != null,
                                  trial.later(),
                                  trial.pretended())));
      if (answer.fold(sample -> sample.declined().isEmpty(), failure -> failure.status() >= 500)) {
        return answer;
      }
    }
    return tried.values().iterator().next();
  }

  /** The gift of a stamp card waits behind a code that only its issued codes stand for. */
  private static JsonNode withoutItsOwnCode(Plan.Draft draft, Goal goal) {
    return goal.isChallenge() && draft.document().has("couponCode")
        ? draft.document().deepCopy().put("issuedOnly", true)
        : draft.document();
  }

  private List<Reasons.Reason> ofDrafts(Pricing quote, String id, JsonNode promotion) {
    return Reasons.of(quote, visit.words()).stream()
        .filter(
            reason ->
                reason.verdict().id().equals(id) || reason.verdict().id().startsWith("draft-"))
        .map(reason -> reason.withTestIn(promotion, sheets.wording()))
        .toList();
  }

  private TemplateInstance refused(
      Sheet sheet, Failure failure, List<String> said, TermNotes notes) {
    if (failure.problems().stream().noneMatch(Sheet::isOfADraft)) {
      return Templates.preview(
          said,
          notes,
          null,
          failure.is("CART_EMPTY")
              ? visit.words().say("goals.sample.none")
              : failure.explain(visit.words()));
    }
    sheet.refuse(failure);
    return Templates.preview(List.of(), TermNotes.NONE, null, lacking(sheet));
  }

  private String lacking(Sheet sheet) {
    List<String> labels = sheet.faultyLabels();
    return labels.isEmpty()
        ? String.join(" ", sheet.form().alerts())
        : visit.words().say("goals.sample.lacking", visit.words().allOf(labels));
  }
}
