package dev.mizan.pricing.integration;

import dev.mizan.pricing.quote.QuoteView;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/integration/quote")
@Tag(name = "Integration")
@RolesAllowed(Roles.INTEGRATION)
@Singleton
public final class ShopQuoteResource {
  private final ShopQuotes quotes;
  private final Callers callers;
  private final Clock clock;

  ShopQuoteResource(ShopQuotes quotes, Callers callers, Clock clock) {
    this.callers = callers;
    this.quotes = quotes;
    this.clock = clock;
  }

  @POST
  @Operation(summary = "Price the shop's own cart; it reserves nothing")
  @Refuses({"400 CART_EMPTY", "400 ITEM_UNAVAILABLE", "409 CONFLICT", "409 ORDER_STATE"})
  public Uni<Ok<QuoteView>> quote(ShopCart cart) {
    return quotes
        .quote(cart, callers.current().sub(), clock.instant())
        .map(priced -> Ok.of(priced.view()));
  }
}
