package dev.mizan.pricing.report;

import dev.mizan.csv.writing.CsvTable;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.pricing.report.PromotionsReport.DayFigures;
import dev.mizan.pricing.report.PromotionsReport.PromotionFigures;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/reports/promotions")
@Tag(name = "Reports")
@RolesAllowed(Roles.REPORTS_READ)
@Singleton
public final class ReportResource {
  private static final int DEFAULT_DAYS = 30;

  public record ReportQuery(
      @Schema(description = "By default the start of the 30 days that end with `to`")
          @Nullable Instant from,
      @Schema(description = "By default now") @EndOfDay @Nullable Instant to,
      @Schema(description = "By default the shop's") @Nullable Currency currency)
      implements Body {}

  public record CostQuery(
      @Schema(description = "By default the shop's") @Nullable Currency currency) implements Body {}

  /** One day of a promotion, or of the whole shop. */
  private record Row(
      String kind, @Nullable String id, @Nullable String name, DayFigures day, Currency currency) {}

  private static final CsvTable<Row> TABLE =
      CsvTable.<Row>named("promotions")
          .column("date", row -> row.day().date())
          .column("kind", Row::kind)
          .column("id", Row::id)
          .column("name", Row::name)
          .column("orders", row -> row.day().figures().orders())
          .column("discount", row -> row.day().figures().discount())
          .column("revenue", row -> row.day().figures().revenue())
          .column("currency", Row::currency);

  private final PastOrders orders;
  private final Binder binder;
  private final Shop shop;
  private final Clock clock;

  ReportResource(PastOrders orders, Binder binder, Shop shop, Clock clock) {
    this.orders = orders;
    this.binder = binder;
    this.shop = shop;
    this.clock = clock;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Orders, discount and revenue for each promotion and by day, net of refunds")
  @QueryOf(ReportQuery.class)
  public Ok<PromotionsReport> read(UriInfo uri) {
    return Ok.of(report(uri));
  }

  @GET
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export as CSV")
  @QueryOf(ReportQuery.class)
  public CsvFile export(UriInfo uri) {
    PromotionsReport report = report(uri);
    Currency currency = report.currency();
    return TABLE.file(
        Stream.concat(
            report.days().stream().map(day -> new Row("shop", null, null, day, currency)),
            report.promotions().stream().flatMap(promotion -> rows(promotion, currency))));
  }

  @GET
  @Path("/{id}")
  @RolesAllowed({Roles.REPORTS_READ, Roles.PROMOS_WRITE})
  @Operation(summary = "What one promotion of any kind has cost in all")
  @QueryOf(CostQuery.class)
  public Ok<PromotionCost> cost(@RestPath String id, UriInfo uri) {
    CostQuery query = binder.query(uri.getQueryParameters(), CostQuery.class);
    return Ok.of(
        PromotionCost.of(
            id, Objects.requireNonNullElse(query.currency(), shop.currency()), shop, orders));
  }

  private static Stream<Row> rows(PromotionFigures promotion, Currency currency) {
    String kind = promotion.kind().name().toLowerCase(Locale.ROOT);
    return promotion.days().stream()
        .map(day -> new Row(kind, promotion.id(), promotion.name(), day, currency));
  }

  private PromotionsReport report(UriInfo uri) {
    ReportQuery query = binder.query(uri.getQueryParameters(), ReportQuery.class);
    Instant to = Objects.requireNonNullElseGet(query.to(), clock::instant);
    LocalDate firstDay = LocalDate.ofInstant(to, shop.zone()).minusDays(DEFAULT_DAYS - 1);
    Instant from =
        Objects.requireNonNullElse(query.from(), firstDay.atStartOfDay(shop.zone()).toInstant());
    if (query.to() != null && to.isBefore(from)) {
      throw new InvalidInput("to", ProblemCode.BEFORE_START.of("must not be before from"));
    }
    Tally tally =
        new Tally(Objects.requireNonNullElse(query.currency(), shop.currency()), shop.zone());
    orders.forEachSale(from, to, tally::add);
    return tally.report(from, to);
  }
}
