package dev.mizan.console.page;

import dev.mizan.console.language.Language;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/console/language/{code}")
public class LanguageResource {
  private final Visit visit;
  private final Pages pages;

  LanguageResource(Visit visit, Pages pages) {
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response choose(@RestPath String code, @RestQuery @Nullable String next) {
    Language.ofCode(code)
        .ifPresent(known -> visit.cookies().write(Visit.LANGUAGE_COOKIE, known.code()));
    return pages.redirect(Links.localOr(next, "/"));
  }
}
