package dev.mizan.console.page;

import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever went wrong into a page, or for htmx into a notice on the page that is open. */
@Singleton
public record ErrorPages(Visit visit, Pages pages, Forms forms) {
  private static final Logger LOG = Logger.getLogger(ErrorPages.class);

  @CheckedTemplate(basePath = "page")
  static class Templates {
    static native TemplateInstance error(
        int status, String code, String kind, String explanation, @Nullable Form unsent);

    static native TemplateInstance errorNotice(int status, String explanation);
  }

  public Response show(Failure failure) {
    int status = failure.status();
    String explanation = failure.explain(visit.words());
    if (visit.isPartial()) {
      return pages
          .html(status, Templates.errorNotice(status, explanation))
          .header("HX-Retarget", "#notices")
          .header("HX-Reswap", "innerHTML")
          .header("HX-Reselect", ".alert")
          .header("HX-Push-Url", "false")
          .build();
    }
    return pages
        .html(
            status,
            Templates.error(status, failure.code(), kindOf(status), explanation, unsent(status)))
        .build();
  }

  @ServerExceptionMapper
  Response refused(Refused refused) {
    return show(refused.failure());
  }

  @ServerExceptionMapper
  Response unroutable(WebApplicationException unroutable) {
    int status = unroutable.getResponse().getStatus();
    return show(Failure.of(status, status == 404 || status == 405 ? "NOT_FOUND" : "BAD_REQUEST"));
  }

  @ServerExceptionMapper
  Response unexpected(RuntimeException fault) {
    // Quarkus has no type of its own for a form whose percent-encoding is broken.
    if (String.valueOf(fault.getMessage()).startsWith("Failed to decode URL")) {
      return show(Failure.of(400, "BAD_REQUEST"));
    }
    LOG.errorf(fault, "Request %s failed", visit.requestId());
    return show(Failure.of(500, "INTERNAL_ERROR"));
  }

  /** The form that an outage stopped, for "Try again" to send. A file cannot be handed back. */
  private @Nullable Form unsent(int status) {
    String type = Objects.requireNonNullElse(visit.header("Content-Type"), "");
    boolean plainForm = !visit.isRead() && type.startsWith("application/x-www-form-urlencoded");
    return plainForm && kindOf(status).equals("unavailable") ? forms.posted() : null;
  }

  private static String kindOf(int status) {
    return switch (status) {
      case 401 -> "signedOut";
      case 403 -> "forbidden";
      case 404, 405 -> "missing";
      case 502, 503, 504 -> "unavailable";
      default -> "failed";
    };
  }
}
