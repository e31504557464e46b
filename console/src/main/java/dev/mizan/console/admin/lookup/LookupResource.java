package dev.mizan.console.admin.lookup;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.sheet.Option;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.engine.text.Caseless;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The suggestions under a picker. */
@StaffOnly
@Path("/console/lookup/{source}")
public class LookupResource {
  @CheckedTemplate(basePath = "admin/lookup")
  static class Templates {
    static native TemplateInstance suggestions(
        List<Option> found, @Nullable String asTyped, boolean unknown);
  }

  private final Lookups lookups;
  private final Forms forms;
  private final Pages pages;

  LookupResource(Lookups lookups, Forms forms, Pages pages) {
    this.lookups = lookups;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response suggest(@RestPath Source source) {
    Form query = forms.query();
    String text = query.value("q").strip();
    List<Option> found = lookups.search(source, text, query.value("product"));
    boolean isNew =
        source.takesAnyId()
            && !text.isEmpty()
            && found.stream()
                .noneMatch(
                    option ->
                        source == Source.SEGMENT
                            ? Caseless.same(option.value(), text)
                            : option.value().equals(text));
    return pages.show(Templates.suggestions(found, isNew ? text : null, !source.isItsOwnName()));
  }
}
