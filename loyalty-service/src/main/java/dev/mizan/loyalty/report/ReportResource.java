package dev.mizan.loyalty.report;

import dev.mizan.loyalty.report.SettlementReport.SettlementQuery;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.api.Listing;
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
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/loyalty/reports")
@Tag(name = "Loyalty reports")
@RolesAllowed(Roles.REPORTS_READ)
@Singleton
public class ReportResource {
  private final SummaryReport summary;
  private final SettlementReport settlement;
  private final BehaviourReport behaviour;
  private final Binder binder;
  private final CardReport cards;

  ReportResource(
      SummaryReport summary,
      SettlementReport settlement,
      BehaviourReport behaviour,
      CardReport cards,
      Binder binder) {
    this.cards = cards;
    this.summary = summary;
    this.settlement = settlement;
    this.behaviour = behaviour;
    this.binder = binder;
  }

  @GET
  @Path("/summary")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Points issued, used and expired, the liability and the cost, by day")
  @QueryOf(Range.class)
  public Ok<Summary> summary(UriInfo uri) {
    return Ok.of(summary.of(range(uri)));
  }

  @GET
  @Path("/summary")
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export the summary as CSV, a row a day")
  @QueryOf(Range.class)
  public CsvFile summaryCsv(UriInfo uri) {
    return ReportTables.SUMMARY.file(summary.of(range(uri)).byDay().stream());
  }

  @GET
  @Path("/settlement")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "What each seller is due after the cost of points, net of refunds")
  @QueryOf(SettlementQuery.class)
  public Listing<SettlementReport.SellerRow> settlement(UriInfo uri) {
    return Listing.of(sellerRows(uri), null);
  }

  @GET
  @Path("/settlement")
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export the settlement as CSV, a row a seller")
  @QueryOf(SettlementQuery.class)
  public CsvFile settlementCsv(UriInfo uri) {
    return ReportTables.SETTLEMENT.file(sellerRows(uri).stream());
  }

  @GET
  @Path("/customers")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "How customers who redeem differ from those who do not")
  @QueryOf(Range.class)
  public Ok<Behaviour> customers(UriInfo uri) {
    return Ok.of(behaviour.of(range(uri)));
  }

  @GET
  @Path("/customers")
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export the report on customers as CSV, a row a figure")
  @QueryOf(Range.class)
  public CsvFile customersCsv(UriInfo uri) {
    return ReportTables.CUSTOMERS.file(ReportTables.figures(behaviour.of(range(uri))));
  }

  @GET
  @Path("/gift-cards")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary =
          "Gift cards and store credit as they stand now: issued, spent, expired and the liability")
  public Listing<CardReport.CardTotals> giftCards() {
    return Listing.of(cards.rows(), null);
  }

  @GET
  @Path("/gift-cards")
  @Produces(CsvFile.TYPE)
  @Operation(summary = "Export the report on gift cards as CSV")
  public CsvFile giftCardsCsv() {
    return CardReport.TABLE.file(cards.rows().stream());
  }

  private List<SettlementReport.SellerRow> sellerRows(UriInfo uri) {
    return settlement.of(binder.query(uri.getQueryParameters(), SettlementQuery.class));
  }

  private Range range(UriInfo uri) {
    return binder.query(uri.getQueryParameters(), Range.class);
  }
}
