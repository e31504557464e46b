package dev.mizan.pricing.quote;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.pricing.points.Means;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.throttle.Visitors;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/pricing/quote")
@Tag(name = "Public pricing")
@Singleton
public final class GuestQuoteResource {
  private final QuoteInputs inputs;
  private final Quotes quotes;
  private final Settings settings;
  private final Visitors visitors;

  GuestQuoteResource(QuoteInputs inputs, Quotes quotes, Settings settings, Visitors visitors) {
    this.inputs = inputs;
    this.quotes = quotes;
    this.settings = settings;
    this.visitors = visitors;
  }

  @POST
  @PermitAll
  @Operation(summary = "Price a guest's cart, with every promotion that is not personal")
  @Refuses({"400 CART_EMPTY", "400 ITEM_UNAVAILABLE", "400 SHIPPING_UNAVAILABLE"})
  public Uni<Ok<QuoteView>> quote(GuestQuoteRequest request) {
    Asker visitor = new Asker(visitors.current(), UnaryOperator.identity());
    return inputs
        .of(request.asQuote(), request.items(), null, AccountType.RETAIL, Origin.ofChannel(null))
        .invoke(
            () ->
                Optional.ofNullable(request.shippingMode())
                    .ifPresent(settings.current()::requireOffered))
        .chain(
            input ->
                quotes.price(
                    input.forAGuest().askedBy(visitor),
                    null,
                    Means.of(0, request.giftCards(), false)))
        .map(priced -> Ok.of(priced.view()));
  }
}
