package dev.mizan.console.admin.overview;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.State;
import dev.mizan.console.admin.lookup.Categories;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.lookup.Product;
import dev.mizan.console.admin.panel.Panel;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.language.Words;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All promotions in one list, and on a calendar. */
@StaffOnly
@Path("/console")
public class OverviewResource {
  private static final int PAGE = 25;
  private static final List<State> STATES =
      List.of(
          State.LIVE,
          State.SCHEDULED,
          State.USED_UP,
          State.OUT_OF_STOCK,
          State.STOPPED,
          State.ENDED,
          State.OFF);

  @CheckedTemplate(basePath = "admin/overview")
  static class Templates {
    static native TemplateInstance list(
        Form filter,
        List<Kind> kinds,
        List<State> states,
        Promotions.Found found,
        @Nullable String next);

    static native TemplateInstance calendar(
        Month month, String heading, LocalDate today, boolean complete);
  }

  private final Promotions promotions;
  private final Lookups lookups;
  private final Categories categories;
  private final Panel panel;
  private final Forms forms;
  private final Pages pages;

  OverviewResource(
      Promotions promotions,
      Lookups lookups,
      Categories categories,
      Panel panel,
      Forms forms,
      Pages pages) {
    this.promotions = promotions;
    this.lookups = lookups;
    this.categories = categories;
    this.panel = panel;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  @Path("/promotions")
  public Response list() {
    panel.require("PROMOS_WRITE");
    Form filter = forms.query();
    List<Kind> kinds = promotions.kinds();
    Promotions.Found found =
        promotions.find(
            kinds.stream().filter(kind -> allows(filter, "kind", kind.slug())).toList(),
            filter.text("q"),
            null);
    List<Shown> all =
        found.all().stream().filter(each -> allows(filter, "state", each.state())).toList();
    int from =
        filter.value("cursor").matches("\\d{1,6}") ? Integer.parseInt(filter.value("cursor")) : 0;
    return pages.show(
        Templates.list(
            filter,
            kinds,
            STATES,
            new Promotions.Found(
                all.stream().skip(from).limit(PAGE).toList(), List.of(), found.complete()),
            all.size() > from + PAGE ? Integer.toString(from + PAGE) : null));
  }

  @GET
  @Path("/calendar")
  public Response calendar() {
    panel.require("PROMOS_WRITE");
    Words words = panel.visit().words();
    LocalDate today = panel.period().today();
    String asked = forms.query().value("month");
    YearMonth month =
        asked.matches("[12]\\d{3}-(0[1-9]|1[0-2])")
            ? YearMonth.parse(asked)
            : YearMonth.from(today);
    Promotions.Found found = promotions.switchedOn();
    Map<Reach, Set<String>> known = new HashMap<>();
    return pages.show(
        Templates.calendar(
            Month.of(
                month,
                found.all(),
                words.zone(),
                reach -> known.computeIfAbsent(reach, this::categoriesAround)),
            words.month(month.atDay(1)),
            today,
            found.complete()));
  }

  private Set<String> categoriesAround(Reach reach) {
    return Stream.concat(
            reach.categories().stream(),
            reach.products().stream()
                .flatMap(id -> lookups.product(id).stream())
                .flatMap(Product::categories))
        .flatMap(category -> categories.lineage(category).stream())
        .collect(Collectors.toSet());
  }

  private static boolean allows(Form filter, String name, Object value) {
    return filter.text(name) == null || filter.holds(name, value);
  }
}
