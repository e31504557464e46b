package dev.mizan.loyalty.opening;

import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.Upload;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.imports.DryRun;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(OpeningResource.PATH)
@Tag(name = "Loyalty administration")
@RolesAllowed(Roles.LOYALTY_WRITE)
@Singleton
public final class OpeningResource {
  static final String PATH = "/api/v1/admin/loyalty/import";

  private final OpeningBalances balances;
  private final Jobs jobs;
  private final Admin admin;
  private final Clock clock;

  OpeningResource(OpeningBalances balances, Jobs jobs, Admin admin, Clock clock) {
    this.balances = balances;
    this.jobs = jobs;
    this.admin = admin;
    this.clock = clock;
  }

  @POST
  @Consumes({CsvFile.TYPE, MediaType.WILDCARD})
  @Operation(
      summary =
          "Import opening balances from CSV or a workbook, as a job; one bad row stops it before any write")
  @QueryOf(CsvOptions.class)
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "True checks the file, answers 200, and writes nothing")
  @APIResponse(
      responseCode = "200",
      content = @Content(schema = @Schema(implementation = OpeningBalances.BalancesRead.class)))
  @APIResponse(
      responseCode = "202",
      content = @Content(schema = @Schema(implementation = Job.class)))
  public RestResponse<? extends Written<?>> importBalances(
      InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    boolean dryRun = admin.query(uri, DryRun.class).dryRun();
    try (Upload file =
        Upload.of(
            body,
            OpeningBalances.LAYOUT,
            admin.query(uri, CsvOptions.class).withContentType(headers.getMediaType()))) {
      return dryRun
          ? RestResponse.ok(
              Written.of(balances.preview(file.sheet(OpeningBalances.LAYOUT), clock.instant())))
          : jobs.submit(
                  balances, file.options(), new Jobs.Ticket(Jobs.SHOP, admin.caller(), 0, file))
              .accepted(PATH + "/jobs");
    }
  }

  @GET
  @Path("/jobs/{jobId}")
  @Operation(summary = "Follow an import")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<OpeningBalances.BalancesRead>> job(@RestPath String jobId) {
    return Ok.of(jobs.show(balances, Jobs.SHOP, jobId));
  }
}
