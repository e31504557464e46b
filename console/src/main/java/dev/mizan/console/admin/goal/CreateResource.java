package dev.mizan.console.admin.goal;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.page.Pages;
import dev.mizan.console.page.SaveWarnings;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** "Create promotion": a goal is chosen, and its short form makes whatever that takes. */
@StaffOnly
@Path("/console/create")
public class CreateResource {
  @CheckedTemplate(basePath = "admin/goal")
  static class Templates {
    static native TemplateInstance goals(List<Goals.Heading> headings, List<Kind> kinds);

    static native TemplateInstance goal(Goal goal, Sheet sheet);
  }

  private final Launcher launcher;
  private final Sheets sheets;
  private final Panel panel;
  private final Pages pages;
  private final SaveWarnings warnings;

  CreateResource(
      Launcher launcher, Sheets sheets, Panel panel, Pages pages, SaveWarnings warnings) {
    this.launcher = launcher;
    this.sheets = sheets;
    this.panel = panel;
    this.pages = pages;
    this.warnings = warnings;
  }

  @GET
  public Response choose() {
    panel.require("PROMOS_WRITE");
    return pages.show(Templates.goals(Goals.BY_HEADING, Kinds.PROMOTIONS));
  }

  @GET
  @Path("/{slug}")
  public Response ask(@RestPath String slug) {
    Goal goal = permitted(slug);
    return pages.show(Templates.goal(goal, sheets.blank(goal.layout())));
  }

  @POST
  @Path("/{slug}")
  public Response create(@RestPath String slug) {
    Goal goal = permitted(slug);
    Sheet sheet = sheets.posted(goal.layout());
    Optional<Answer<Launcher.Launched>> answer =
        goal.plan(sheet).map(plan -> launcher.launch(plan, sheet.form()));
    if (answer.orElse(null) instanceof Answer.Ok<Launcher.Launched> launched) {
      warnings.keep(launched.value().warnings());
      return pages.redirect(launched.value().address(), "admin.created");
    }
    answer.flatMap(Answer::refusal).ifPresent(sheet::refuse);
    return pages.showAgain(Templates.goal(goal, sheet));
  }

  private Goal permitted(String slug) {
    Goal goal = Goals.named(slug);
    panel.require("PROMOS_WRITE");
    if (goal.isChallenge()) {
      panel.require("LOYALTY_WRITE");
    }
    return goal;
  }
}
