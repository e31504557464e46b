package dev.mizan.coupon.codes;

import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.Upload;
import dev.mizan.csv.writing.CsvTable;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.data.imports.DryRun;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.FileSource;
import dev.mizan.web.api.Listing;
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
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/coupons/{id}/codes")
@Tag(name = "Coupons")
@RolesAllowed(Roles.PROMOS_WRITE)
public final class CodesResource {
  public record Keeping(@Schema(description = OwnCodes.KEEP) @Default("false") boolean keepOwnCode)
      implements Body {}

  private static final CsvTable<CodeList.Entry> TABLE =
      CsvTable.<CodeList.Entry>named("codes")
          .column(CodeColumns.CODE.name(), CodeList.Entry::code)
          .column("state", entry -> entry.state().name().toLowerCase(Locale.ROOT))
          .column("createdAt", CodeList.Entry::createdAt)
          .column("endsAt", CodeList.Entry::endsAt);

  private final Admin admin;
  private final Definitions<Coupon> coupons;
  private final BulkCodes codes;
  private final CodeList list;
  private final CodesJob adding;
  private final Jobs jobs;
  private final Clock clock;

  CodesResource(
      Admin admin,
      Coupons coupons,
      BulkCodes codes,
      CodeList list,
      CodesJob adding,
      Jobs jobs,
      Clock clock) {
    this.clock = clock;
    this.admin = admin;
    this.coupons = coupons.definitions();
    this.codes = codes;
    this.list = list;
    this.adding = adding;
    this.jobs = jobs;
  }

  @POST
  @Operation(summary = "Generate single-use codes, as a job; or, with a text/csv body, import them")
  @Refuses("404 NOT_FOUND")
  public RestResponse<Written<Job<CodesJob.Added>>> generate(
      @RestPath String id,
      @RestHeader(KeyedRequest.HEADER) @Nullable String key,
      CodesRequest request) {
    coupons.require(id);
    String by = admin.caller();
    return admin
        .idempotency()
        .once(
            new KeyedRequest(key, by, "POST /admin/coupons/" + id + "/codes", request),
            202,
            operation -> {
              requireUnguessable(request);
              return Written.of(
                  jobs.submit(
                      adding,
                      new CodesJob.Input(id, request, null, request.keepOwnCode()),
                      new Jobs.Ticket(id, by, request.count(), null),
                      operation.id()));
            })
        .data()
        .accepted(jobsOf(id));
  }

  private void requireUnguessable(CodesRequest request) {
    int shortest = CodeShape.shortestFor(codes.countOf(request.shape()) + request.count());
    if (request.length() < shortest) {
      throw new InvalidInput(
          "length",
          ProblemCode.GUESSABLE.of(
              "must be at least "
                  + shortest
                  + " for so many codes, or a guess would hit more than once in a million",
              shortest));
    }
  }

  @POST
  @Consumes({CsvFile.TYPE, CsvFile.WORKBOOK})
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "True checks a file, answers 200, and writes nothing")
  @APIResponse(
      responseCode = "200",
      content = @Content(schema = @Schema(implementation = CodesJob.Added.class)))
  @APIResponse(
      responseCode = "202",
      content = @Content(schema = @Schema(implementation = Job.class)))
  @Operation(summary = "Generate single-use codes, as a job; or, with a text/csv body, import them")
  @QueryOf({CsvOptions.class, Keeping.class})
  @Refuses("404 NOT_FOUND")
  public RestResponse<? extends Written<?>> importFile(
      @RestPath String id, InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    try (Upload file =
        Upload.of(
            body,
            CodeColumns.LAYOUT,
            admin.query(uri, CsvOptions.class).withContentType(headers.getMediaType()))) {
      coupons.require(id);
      return admin.query(uri, DryRun.class).dryRun()
          ? RestResponse.ok(
              Written.of(adding.preview(id, file.sheet(CodeColumns.LAYOUT), clock.instant())))
          : submit(
              new CodesJob.Input(
                  id, null, file.options(), admin.query(uri, Keeping.class).keepOwnCode()),
              file);
    }
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "List the single-use codes with their state")
  @QueryOf(CodeList.Query.class)
  @Refuses("404 NOT_FOUND")
  public Listing<CodeList.Entry> list(@RestPath String id, UriInfo uri) {
    coupons.require(id);
    return list.page(id, admin.query(uri, CodeList.Query.class));
  }

  @GET
  @Produces(CsvFile.TYPE)
  @Operation(summary = "List the single-use codes with their state")
  @Refuses("404 NOT_FOUND")
  @QueryOf(CodeList.Query.class)
  public CsvFile export(@RestPath String id, UriInfo uri) {
    coupons.require(id);
    String jobId = admin.query(uri, CodeList.Query.class).jobId();
    return TABLE.fileOfPages(
        cursor -> list.page(id, new CodeList.Query(cursor, Listing.MAX_LIMIT, jobId)));
  }

  @GET
  @Path("/jobs/{jobId}")
  @Operation(summary = "Follow the generation or the import of codes")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<CodesJob.Added>> job(@RestPath String id, @RestPath String jobId) {
    return Ok.of(jobs.show(adding, id, jobId));
  }

  private RestResponse<Written<Job<CodesJob.Added>>> submit(CodesJob.Input input, FileSource file) {
    Jobs.Ticket ticket =
        new Jobs.Ticket(input.couponId(), admin.authorise(Roles.PROMOS_WRITE), 0, file);
    return jobs.submit(adding, input, ticket).accepted(jobsOf(input.couponId()));
  }

  private static String jobsOf(String couponId) {
    return "/api/v1/admin/coupons/" + couponId + "/codes/jobs";
  }
}
