package dev.mizan.pricing.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.csv.invoice.InvoiceRow;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.Upload;
import dev.mizan.data.jobs.Job;
import dev.mizan.data.jobs.Jobs;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.simulation.DraftReader;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.FileSource;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.QueryParameters;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

@Path(BacktestResource.PATH)
@Tag(name = "Simulation")
@RolesAllowed(Roles.PROMOS_WRITE)
@Singleton
public final class BacktestResource {
  static final String PATH = "/api/v1/admin/backtests";
  private static final String FILE = "file";
  private static final String DRAFTS = "drafts";

  /** The parameters of an upload beside its {@link CsvOptions}. */
  public record UploadQuery(
      @Nullable Instant from,
      @EndOfDay @Nullable Instant to,
      @Nullable CouponCode couponCode,
      @Default("false") boolean ignoreDates)
      implements Body {}

  private final Backtest backtest;
  private final Jobs jobs;
  private final DraftReader draftReader;
  private final Binder binder;
  private final Callers callers;

  BacktestResource(
      Backtest backtest, Jobs jobs, DraftReader draftReader, Binder binder, Callers callers) {
    this.backtest = backtest;
    this.jobs = jobs;
    this.draftReader = draftReader;
    this.binder = binder;
    this.callers = callers;
  }

  @POST
  @Operation(summary = "Reprice the orders of a range with and without drafts, as a job")
  public RestResponse<Written<Job<BacktestResult>>> ofOrders(BacktestOptions options) {
    Problems problems = new Problems();
    problems.require("from", options.from(), "for stored orders");
    problems.require("to", options.to(), "for stored orders");
    problems.throwIfAny();
    return submit(new Backtest.Input(options, null), null);
  }

  @POST
  @Path("/csv")
  @Consumes({CsvFile.TYPE, MediaType.WILDCARD})
  @Operation(
      summary =
          "Reprice uploaded invoices with and without drafts, as a job. As multipart, the parts are file, drafts and any parameter")
  @QueryOf(CsvOptions.class)
  @Parameter(name = DRAFTS, in = ParameterIn.QUERY, description = "The drafts, as JSON")
  @Parameter(name = "from", in = ParameterIn.QUERY, description = "Earlier rows are skipped")
  @Parameter(name = "to", in = ParameterIn.QUERY, description = "Later rows are skipped")
  @Parameter(
      name = "couponCode",
      in = ParameterIn.QUERY,
      description = "With the drafts, every invoice enters this code")
  @Parameter(
      name = "ignoreDates",
      in = ParameterIn.QUERY,
      description = "True tries the drafts without their startAt and endAt")
  public RestResponse<Written<Job<BacktestResult>>> ofInvoices(
      InputStream body, UriInfo uri, HttpHeaders headers) throws IOException {
    return upload(body, uri.getQueryParameters(), headers.getMediaType());
  }

  @POST
  @Path("/csv")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(hidden = true)
  @QueryOf({CsvOptions.class, UploadQuery.class})
  @Parameter(name = DRAFTS, in = ParameterIn.QUERY)
  public RestResponse<Written<Job<BacktestResult>>> ofInvoicesInParts(
      MultipartFormDataInput form, UriInfo uri, ResourceInfo route) throws IOException {
    MultivaluedMap<String, String> parameters = new MultivaluedHashMap<>(uri.getQueryParameters());
    for (Map.Entry<String, Collection<FormValue>> part : form.getValues().entrySet()) {
      if (!part.getKey().equals(FILE)) {
        for (FormValue value : part.getValue()) {
          try (InputStream text = open(value)) {
            parameters.add(
                part.getKey(), new String(RawBody.read(text).bytes(), StandardCharsets.UTF_8));
          }
        }
      }
    }
    new QueryParameters(route.getResourceMethod()).check(parameters, Map.of());
    Collection<FormValue> files = form.getValues().getOrDefault(FILE, List.of());
    if (files.size() != 1 || !files.iterator().next().isFileItem()) {
      throw new InvalidInput(FILE, "is required, as one part with a file name");
    }
    try (InputStream body = open(files.iterator().next())) {
      return upload(body, parameters, null);
    }
  }

  @GET
  @Path("/{jobId}")
  @Operation(summary = "Follow a backtest, and read its result")
  @Refuses("404 NOT_FOUND")
  public Ok<Job<BacktestResult>> job(@RestPath String jobId) {
    return Ok.of(jobs.show(backtest, Jobs.SHOP, jobId));
  }

  private RestResponse<Written<Job<BacktestResult>>> upload(
      InputStream body, Map<String, List<String>> parameters, @Nullable MediaType type)
      throws IOException {
    try (Upload file =
        Upload.of(
            body,
            InvoiceRow.LAYOUT,
            binder.query(parameters, CsvOptions.class).withContentType(type))) {
      CsvOptions csv = file.options();
      ObjectNode options = Json.tree(binder.query(parameters, UploadQuery.class));
      options.set(DRAFTS, drafts(parameters.getOrDefault(DRAFTS, List.of())));
      options.set("currency", Json.tree(csv).get("currency"));
      Backtest.Input input = new Backtest.Input(binder.bind(options, BacktestOptions.class), csv);

      return submit(input, file);
    }
  }

  private RestResponse<Written<Job<BacktestResult>>> submit(
      Backtest.Input input, @Nullable FileSource file) {
    var unused = input.options().read(draftReader);
    return jobs.submit(
            backtest, input, new Jobs.Ticket(Jobs.SHOP, callers.current().sub(), 0, file))
        .accepted(PATH);
  }

  private static JsonNode drafts(List<String> sent) throws IOException {
    if (sent.isEmpty()) {
      throw new InvalidInput(DRAFTS, "is required, as JSON in a query parameter or a part");
    }
    try {
      return RawBody.read(new ByteArrayInputStream(sent.get(0).getBytes(StandardCharsets.UTF_8)))
          .json();
    } catch (InvalidInput malformed) {
      throw new InvalidInput(DRAFTS, malformed.problems().get(0).message());
    }
  }

  private static InputStream open(FormValue part) throws IOException {
    return part.isFileItem()
        ? part.getFileItem().getInputStream()
        : new ByteArrayInputStream(part.getValue().getBytes(StandardCharsets.UTF_8));
  }
}
