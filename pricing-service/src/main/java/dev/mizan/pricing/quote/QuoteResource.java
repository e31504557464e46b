package dev.mizan.pricing.quote;

import dev.mizan.pricing.settings.Settings;
import dev.mizan.web.access.Callers;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.threads.Blocking;
import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/checkout/quote")
@Tag(name = "Checkout")
@Singleton
public final class QuoteResource {
  private final Quotes quotes;
  private final Callers callers;

  private final Settings settings;
  private final UnpaidOrders unpaid;

  QuoteResource(Quotes quotes, Callers callers, Settings settings, UnpaidOrders unpaid) {
    this.unpaid = unpaid;
    this.settings = settings;
    this.quotes = quotes;
    this.callers = callers;
  }

  @POST
  @Authenticated
  @Operation(summary = "Price the stored cart, or the items sent; it reserves nothing")
  @Refuses({"400 CART_EMPTY", "400 ITEM_UNAVAILABLE", "400 SHIPPING_UNAVAILABLE"})
  public Uni<Ok<CartQuote>> quote(QuoteRequest request) {
    return quotes
        .price(request, callers.current())
        .invoke(() -> settings.current().requireOffered(request.shippingMode()))
        .chain(
            priced ->
                priced.storedCart() == null
                    ? Uni.createFrom().item(CartQuote.of(priced, unpaid))
                    : Blocking.call(() -> CartQuote.of(priced, unpaid)))
        .map(Ok::of);
  }
}
