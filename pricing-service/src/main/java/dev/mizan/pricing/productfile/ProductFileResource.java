package dev.mizan.pricing.productfile;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.Upload;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminQuery;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.imports.DryRun;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.catalogue.ProductResource;
import dev.mizan.pricing.settings.Settings;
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

@Path(ProductFileResource.PATH)
@Tag(name = "Catalogue")
@RolesAllowed(Roles.CATALOG_WRITE)
@Singleton
public final class ProductFileResource {
  static final String PATH = "/api/v1/admin/products";

  private final Admin admin;
  private final ProductResource products;
  private final ProductImport imports;
  private final Jobs jobs;
  private final Settings settings;
  private final Shop shop;

  ProductFileResource(
      Admin admin,
      ProductResource products,
      ProductImport imports,
      Jobs jobs,
      Settings settings,
      Shop shop) {
    this.admin = admin;
    this.products = products;
    this.imports = imports;
    this.jobs = jobs;
    this.settings = settings;
    this.shop = shop;
  }

  @GET
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export as CSV, a row for each variant and currency")
  @QueryOf(AdminQuery.class)
  public CsvFile export(UriInfo uri) {
    return ProductExport.of(
        products.all(admin.query(uri, AdminQuery.class)).map(Shown::stored), shop);
  }

  @POST
  @Path("/import")
  @Consumes({CsvFile.TYPE, MediaType.WILDCARD})
  @Operation(
      summary =
          "Import products from CSV or a workbook, as a job; one bad row stops it before any write")
  @QueryOf(CsvOptions.class)
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "True answers 200 with the products as read, and writes nothing")
  @APIResponse(
      responseCode = "200",
      content = @Content(schema = @Schema(implementation = ImportPreview.class)))
  @APIResponse(
      responseCode = "202",
      content = @Content(schema = @Schema(implementation = Job.class)))
  public RestResponse<? extends Written<?>> importFile(
      InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    boolean dryRun = admin.query(uri, DryRun.class).dryRun();
    CsvOptions options = admin.query(uri, CsvOptions.class).withContentType(headers.getMediaType());
    CsvLayout layout = ProductFile.layoutFor(settings.current().vatIncludedInPrices());
    try (Upload file = Upload.of(body, layout, options)) {
      if (dryRun) {
        return RestResponse.ok(Written.of(imports.preview(file, file.options())));
      }
      return jobs.submit(
              imports,
              file.options(),
              new Jobs.Ticket(Jobs.SHOP, admin.authorise(Roles.CATALOG_WRITE), 0, file))
          .accepted(PATH + "/import/jobs");
    }
  }

  @GET
  @Path("/import/jobs/{jobId}")
  @Operation(summary = "Follow an import")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<ImportSummary>> job(@RestPath String jobId) {
    return Ok.of(jobs.show(imports, Jobs.SHOP, jobId));
  }
}
