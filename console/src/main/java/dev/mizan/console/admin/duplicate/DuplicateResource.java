package dev.mizan.console.admin.duplicate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.combining.Exclusions;
import dev.mizan.console.admin.editor.Editor;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.goal.Answers;
import dev.mizan.console.admin.goal.Launcher;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.parts.JointWrites;
import dev.mizan.console.admin.parts.Parts;
import dev.mizan.console.admin.sentence.GeneratedNames;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.page.Pages;
import dev.mizan.console.page.SaveWarnings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** A copy shares nothing with its original: it gets its own code, prize and exclusions. */
@StaffOnly
@Path("/console/manage/{slug}")
public class DuplicateResource {
  private final Editor editor;
  private final Store store;
  private final Parts parts;
  private final JointWrites writes;
  private final Exclusions exclusions;
  private final GeneratedNames names;
  private final Launcher launcher;
  private final Sheets sheets;
  private final Panel panel;
  private final Pages pages;
  private final SaveWarnings warnings;

  DuplicateResource(
      Editor editor,
      Store store,
      Parts parts,
      JointWrites writes,
      Exclusions exclusions,
      GeneratedNames names,
      Launcher launcher,
      Sheets sheets,
      Panel panel,
      Pages pages,
      SaveWarnings warnings) {
    this.editor = editor;
    this.store = store;
    this.parts = parts;
    this.writes = writes;
    this.exclusions = exclusions;
    this.names = names;
    this.launcher = launcher;
    this.sheets = sheets;
    this.panel = panel;
    this.pages = pages;
    this.warnings = warnings;
  }

  /** It starts switched off, so that two alike do not run by accident. */
  @GET
  @Path("/duplicate/{id}")
  public Response ask(@RestPath String slug, @RestPath String id) {
    Shown original = read(slug, id);
    Kind kind = original.kind();
    Sheet sheet = sheets.blank(kind.layout()).fill(original.document());
    Form form = sheet.form().set(kind.switchField(), false);
    form.set("code", original.item().issuedOnly() ? Answers.unusedCode(null) : null);
    if (names.like(kind, original.document(), original.document()).isEmpty()) {
      form.set("name", Bidi.plain(panel.visit().words().say("admin.copyOf", original.title())));
    }
    if (!parts.of(original).isEmpty()) {
      form.set("couponCode", null);
    }
    if (Exclusions.hasItsOwnGroup(original)) {
      form.set("group", null);
    }
    return pages.show(editor.newPage(kind, sheet, original.link("duplicate")));
  }

  @POST
  @Path("/duplicate/{id}")
  public Response create(@RestPath String slug, @RestPath String id) {
    Shown original = read(slug, id);
    Kind kind = original.kind();
    Sheet sheet = sheets.posted(kind.layout());
    ObjectNode copy = sheet.read();
    List<Shown> itsParts = parts.of(original);
    if (!itsParts.isEmpty() && original.document().hasNonNull("couponCode")) {
      sheet.form().require("couponCode");
    }
    if (sheet.form().isValid()) {
      Answer<Launcher.Launched> answer = launch(original, itsParts, copy, sheet.form());
      if (answer instanceof Answer.Ok<Launcher.Launched> launched) {
        warnings.keep(launched.value().warnings());
        return pages.redirect(launched.value().address(), "admin.created");
      }
      answer
          .refusal()
          .map(failure -> itsParts.isEmpty() ? failure : JointWrites.aboutTheWhole(failure))
          .ifPresent(sheet::refuse);
    }
    return pages.showAgain(editor.newPage(kind, sheet, original.link("duplicate")));
  }

  /** One that must not combine stays off until it is in its group. */
  private Answer<Launcher.Launched> launch(
      Shown original, List<Shown> itsParts, ObjectNode copy, Form form) {
    Kind kind = original.kind();
    if (copy.path("name").equals(original.document().path("name"))) {
      names.like(kind, original.document(), copy).ifPresent(copy::setAll);
    }
    names.translateCopy(kind, original.document(), copy);
    List<Plan.Draft> drafts = copiesOf(itsParts, original, copy, form);
    drafts.add(new Plan.Draft(kind, copy));
    Plan plan = new Plan(drafts, null, null);
    if (!Exclusions.hasItsOwnGroup(original) || copy.has("group")) {
      return launcher.launch(plan, form);
    }
    boolean on = copy.path(kind.switchField()).asBoolean();
    copy.put(kind.switchField(), false);
    return launcher.launch(
        plan,
        form,
        made -> {
          ObjectNode joining =
              Documents.empty()
                  .put("group", exclusions.copy(original, made))
                  .put(kind.switchField(), on);
          writes
              .patch(read(kind.slug(), made.item().id()), made.item().version(), joining)
              .refusal()
              .filter(failure -> !failure.isStale())
              .ifPresent(
                  failure -> {
                    throw new Refused(failure);
                  });
        });
  }

  /** None where the copy has been given another prize. */
  private List<Plan.Draft> copiesOf(
      List<Shown> itsParts, Shown original, ObjectNode copy, Form form) {
    List<Plan.Draft> drafts = new ArrayList<>();
    JsonNode prize = original.document().at("/gives/couponId");
    if (itsParts.isEmpty() || !prize.equals(copy.at("/gives/couponId"))) {
      return drafts;
    }
    String code = copy.path("couponCode").asText(Answers.unusedCode(form.text("key")));
    if (prize.isTextual()) {
      copy.withObjectProperty("gives").put("couponId", Plan.ITS_COUPON);
    }
    for (Shown part : itsParts) {
      ObjectNode draft = sheets.blank(part.kind().layout()).fill(part.document()).read();
      draft.put(part.kind().equals(PromotionKinds.COUPONS) ? "code" : "couponCode", code);
      names.like(part.kind(), part.document(), draft).ifPresent(draft::setAll);
      if (draft.path("name").equals(original.document().path("name"))) {
        draft.set("name", copy.get("name"));
      }
      drafts.add(new Plan.Draft(part.kind(), draft));
    }
    return drafts;
  }

  private Shown read(String slug, String id) {
    Kind kind = Kinds.named(slug);
    panel.require(kind.role());
    Shown found = store.shown(kind, store.read(kind, id).orThrow(), List.of());
    parts.requireTheirRole(found);
    return found;
  }
}
