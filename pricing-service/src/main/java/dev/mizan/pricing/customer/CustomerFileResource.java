package dev.mizan.pricing.customer;

import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.Upload;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Search;
import dev.mizan.data.imports.DryRun;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(CustomerResource.PATH)
@Tag(name = "Customers")
@RolesAllowed({Roles.CUSTOMERS_WRITE, Roles.INTEGRATION})
@Singleton
public final class CustomerFileResource {

  private final Admin admin;
  private final Profiles profiles;
  private final CustomerImport imports;
  private final Jobs jobs;

  CustomerFileResource(Admin admin, Profiles profiles, CustomerImport imports, Jobs jobs) {
    this.admin = admin;
    this.profiles = profiles;
    this.imports = imports;
    this.jobs = jobs;
  }

  @GET
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export as CSV")
  @QueryOf(CustomerResource.CustomerQuery.class)
  public CsvFile export(UriInfo uri) {
    CustomerResource.CustomerQuery query = admin.query(uri, CustomerResource.CustomerQuery.class);
    return CustomerTable.EXPORT.fileOfPages(
        cursor -> profiles.page(new Search(query.q()), query.match(), cursor, Listing.MAX_LIMIT));
  }

  @POST
  @Path("/import")
  @Consumes({CsvFile.TYPE, MediaType.WILDCARD})
  @Operation(summary = "Import profiles from CSV, as a job; one bad row stops it before any write")
  @QueryOf(CsvOptions.class)
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "True checks the file, answers 200, and writes nothing")
  @APIResponse(
      responseCode = "200",
      content = @Content(schema = @Schema(implementation = CustomerImport.CustomersRead.class)))
  @APIResponse(
      responseCode = "202",
      content = @Content(schema = @Schema(implementation = Job.class)))
  public RestResponse<? extends Written<?>> importFile(
      InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    boolean dryRun = admin.query(uri, DryRun.class).dryRun();
    CsvOptions options = admin.query(uri, CsvOptions.class).withContentType(headers.getMediaType());
    try (Upload file = Upload.of(body, CustomerImport.LAYOUT, options)) {
      CsvSheet sheet = file.sheet(CustomerImport.LAYOUT);
      return dryRun
          ? RestResponse.ok(Written.of(imports.check(sheet, () -> {})))
          : jobs.submit(
                  imports, file.options(), new Jobs.Ticket(Jobs.SHOP, admin.caller(), 0, file))
              .accepted(CustomerResource.PATH + "/import/jobs");
    }
  }

  @GET
  @Path("/import/jobs/{jobId}")
  @Operation(summary = "Follow an import")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<CustomerImport.CustomersRead>> job(@RestPath String jobId) {
    return Ok.of(jobs.show(imports, Jobs.SHOP, jobId));
  }
}
