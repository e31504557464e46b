package dev.mizan.console.admin.lookup;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Sheets;
import dev.mizan.console.admin.sheet.Widget;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** One row of the builder of conditions, whose fields follow from its fact. */
@StaffOnly
@Path("/console/condition-row/{builder}")
public class ConditionRowResource {
  @CheckedTemplate(basePath = "admin/lookup")
  static class Templates {
    static native TemplateInstance conditionRow(String name, Widget.Row row);
  }

  private final Sheets sheets;
  private final Forms forms;
  private final Pages pages;

  ConditionRowResource(Sheets sheets, Forms forms, Pages pages) {
    this.sheets = sheets;
    this.forms = forms;
    this.pages = pages;
  }

  @POST
  public Response draw(@RestPath ConditionBuilder builder) {
    Form asked = forms.query();
    String list = asked.value("list");
    return pages.show(
        Templates.conditionRow(
            list,
            builder.row(
                forms.posted(),
                list,
                asked.value("key"),
                asked.checked("group"),
                sheets.wording())));
  }
}
