package dev.mizan.console.admin.panel;

import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.api.Failure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/**
 * A form by itself, for when the service behind the rest of its page is down. It keeps its
 * Idempotency-Key, since the first try may have gone through.
 */
public final class Retry {
  @CheckedTemplate(basePath = "admin/panel")
  static class Templates {
    static native TemplateInstance retry(String titleKey, Sheet sheet);
  }

  private Retry() {}

  public static TemplateInstance page(String titleKey, Sheet sheet, Failure failure) {
    sheet.refuse(failure);
    return Templates.retry(titleKey, sheet);
  }
}
