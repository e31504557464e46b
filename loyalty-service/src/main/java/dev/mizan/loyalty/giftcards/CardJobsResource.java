package dev.mizan.loyalty.giftcards;

import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.Upload;
import dev.mizan.csv.writing.CsvTable;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.data.imports.DryRun;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.giftcards.CardsJob.MadeCard;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.FileSource;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.json.Json;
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
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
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

@Path(GiftCardResource.PATH)
@Tag(name = "Gift cards")
@RolesAllowed(Roles.GIFT_CARDS_WRITE)
@Singleton
public final class CardJobsResource {
  private static final String JOBS = GiftCardResource.PATH + "/jobs";
  private static final CsvTable<MadeCard> TABLE =
      CsvTable.<MadeCard>named("gift-cards")
          .column("id", MadeCard::id)
          .column("code", MadeCard::code);

  public record BatchQuery(@Nullable String cursor) implements Body {}

  private record Batch(int number) {}

  private final CardsJob making;
  private final Jobs jobs;
  private final Idempotency idempotency;
  private final Admin admin;
  private final ServiceClients services;
  private final Binder binder;
  private final Shop shop;
  private final Clock clock;

  CardJobsResource(
      CardsJob making,
      Jobs jobs,
      Idempotency idempotency,
      Admin admin,
      ServiceClients services,
      Binder binder,
      Shop shop,
      Clock clock) {
    this.making = making;
    this.jobs = jobs;
    this.idempotency = idempotency;
    this.admin = admin;
    this.services = services;
    this.binder = binder;
    this.shop = shop;
    this.clock = clock;
  }

  @POST
  @Path("/bulk")
  @Operation(summary = "Make up to 100,000 gift cards, as a job")
  @Refuses({"409 IDEMPOTENCY_IN_FLIGHT", "422 IDEMPOTENCY_MISMATCH"})
  public RestResponse<Written<Job<CardsJob.CardsMade>>> bulk(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, CardsJob.BulkCards request) {
    String by = admin.caller();
    return idempotency
        .once(
            new KeyedRequest(key, by, "POST /admin/gift-cards/bulk", request),
            202,
            operation ->
                Written.of(
                    jobs.submit(
                        making,
                        new CardsJob.Input(request, null, request.count()),
                        new Jobs.Ticket(Jobs.SHOP, by, request.count(), null),
                        operation.id())))
        .data()
        .accepted(JOBS);
  }

  @POST
  @Path("/import")
  @Consumes({CsvFile.TYPE, MediaType.WILDCARD})
  @Operation(
      summary = "Import gift cards from CSV or a workbook, as a job; one bad row refuses the file")
  @QueryOf(CsvOptions.class)
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "True checks the file, answers 200, and writes nothing")
  @APIResponse(
      responseCode = "200",
      content = @Content(schema = @Schema(implementation = CardsJob.CardsMade.class)))
  @APIResponse(
      responseCode = "202",
      content = @Content(schema = @Schema(implementation = Job.class)))
  public RestResponse<? extends Written<?>> importCards(
      InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    boolean dryRun = admin.query(uri, DryRun.class).dryRun();
    try (Upload file =
        Upload.of(
            body,
            CardFile.LAYOUT,
            admin.query(uri, CsvOptions.class).withContentType(headers.getMediaType()))) {
      CsvSheet sheet = file.sheet(CardFile.LAYOUT);
      List<Cards.Draft> drafts =
          CardFile.read(
              sheet, file.options().currencyIn(shop), services, binder, shop, clock.instant());
      if (dryRun) {
        return RestResponse.ok(Written.of(making.preview(drafts, sheet.report())));
      }
      FileSource hashed = () -> new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(drafts));
      return jobs.submit(
              making,
              new CardsJob.Input(null, sheet.report(), drafts.size()),
              new Jobs.Ticket(Jobs.SHOP, admin.caller(), drafts.size(), hashed))
          .accepted(JOBS);
    }
  }

  @GET
  @Path("/jobs/{jobId}")
  @Operation(summary = "Follow the making or the import of cards")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<CardsJob.CardsMade>> job(@RestPath String jobId) {
    return Ok.of(jobs.show(making, Jobs.SHOP, jobId));
  }

  @GET
  @Path("/jobs/{jobId}/codes")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "List the codes that a finished job made, for two days")
  @QueryOf(BatchQuery.class)
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public Listing<MadeCard> codes(@RestPath String jobId, UriInfo uri) {
    return page(jobId, admin.query(uri, BatchQuery.class).cursor());
  }

  @GET
  @Path("/jobs/{jobId}/codes")
  @Produces(CsvFile.TYPE)
  @Operation(summary = "List the codes that a finished job made, for two days")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public CsvFile codesFile(@RestPath String jobId) {
    return TABLE.fileOfPages(cursor -> page(jobId, cursor));
  }

  private Listing<MadeCard> page(String jobId, @Nullable String cursor) {
    CardsJob.CardsMade made = jobs.show(making, Jobs.SHOP, jobId).result();
    if (made == null || made.file() != null) {
      throw ApiError.conflict("Only a job that has finished making new codes has any to show");
    }
    int batch = cursor == null ? 0 : Cursor.read(cursor, Batch.class).number();
    return Listing.of(
        making.madeBy(jobId, batch),
        batch + 1 < CardsJob.batchesOf(made.created()) ? Cursor.of(new Batch(batch + 1)) : null);
  }
}
