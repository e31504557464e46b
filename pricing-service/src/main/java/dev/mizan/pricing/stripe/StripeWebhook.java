package dev.mizan.pricing.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonParseException;
import com.stripe.exception.SignatureVerificationException;
import com.stripe.model.Charge;
import com.stripe.model.Dispute;
import com.stripe.model.Refund;
import com.stripe.model.checkout.Session;
import com.stripe.net.ApiResource;
import com.stripe.net.Webhook;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/**
 * Takes Stripe's events. One that concerns no order is acknowledged too, or Stripe would send it
 * for days; one that cannot be stored gets a 503, and comes again.
 */
@Path("/api/v1/webhooks/stripe")
@Tag(name = "Payments")
@Singleton
public final class StripeWebhook {
  public record Acknowledgement(boolean received) {}

  private final StripeConfig config;
  private final StripeSessions sessions;
  private final StripeReturns returns;
  private final Orders orders;
  private final Clock clock;

  StripeWebhook(
      StripeConfig config,
      StripeSessions sessions,
      StripeReturns returns,
      Orders orders,
      Clock clock) {
    this.config = config;
    this.sessions = sessions;
    this.returns = returns;
    this.orders = orders;
    this.clock = clock;
  }

  @POST
  @PermitAll
  @Operation(summary = "Receive an event from Stripe, which is trusted by its signature")
  @Refuses({"400 SIGNATURE_INVALID", "503 PAYMENT_UNAVAILABLE"})
  public Ok<Acknowledgement> receive(
      @RestHeader("Stripe-Signature") @Nullable String signature, RawBody body) {
    verify(signature, body);
    JsonNode event = body.json();
    switch (event.path("type").asText()) {
      case "checkout.session.completed",
          "checkout.session.expired",
          "checkout.session.async_payment_succeeded" ->
          onSession(event, UnaryOperator.identity());
      case "checkout.session.async_payment_failed" ->
          onSession(event, news -> news.as(SessionNews.Outcome.FAILED));
      case "refund.created", "refund.updated", "refund.failed", "charge.refund.updated" ->
          returns.onRefund(RefundNews.of(objectOf(event, Refund.class)));
      case "charge.refunded" ->
          returns.onRefundsOf(objectOf(event, Charge.class).getPaymentIntent());
      case "charge.dispute.created", "charge.dispute.updated", "charge.dispute.closed" ->
          returns.onDispute(DisputeNews.of(objectOf(event, Dispute.class)));
      default -> {}
    }
    return Ok.of(new Acknowledgement(true));
  }

  private void onSession(JsonNode event, UnaryOperator<SessionNews> reading) {
    Session session = objectOf(event, Session.class);
    Optional.ofNullable(session.getClientReferenceId())
        .flatMap(orders::find)
        .ifPresent(order -> sessions.apply(order, reading.apply(SessionNews.of(session))));
  }

  private void verify(@Nullable String signature, RawBody body) {
    String secret =
        config
            .webhookSecret()
            .orElseThrow(() -> StripeSessions.unavailable("STRIPE_WEBHOOK_SECRET is not set"));
    try {
      Webhook.Signature.verifyHeader(
          new String(body.bytes(), StandardCharsets.UTF_8),
          Objects.requireNonNullElse(signature, ""),
          secret,
          Webhook.DEFAULT_TOLERANCE,
          clock);
    } catch (SignatureVerificationException | NumberFormatException | IndexOutOfBoundsException e) {
      // The library lets the last two out for a header that is not of its form.
      throw new ApiError(
          400,
          "SIGNATURE_INVALID",
          "Stripe-Signature is missing, is over five minutes old, or does not match the body");
    }
  }

  /** The few fields that are read are the same in every version of Stripe's API. */
  private static <T> T objectOf(JsonNode event, Class<T> type) {
    JsonNode object = event.at("/data/object");
    try {
      if (object.path("id").isTextual()) {
        return ApiResource.GSON.fromJson(object.toString(), type);
      }
    } catch (JsonParseException malformed) {
      throw new InvalidInput("data.object", "has a field of the wrong type");
    }
    throw new InvalidInput("data.object", "must be an object with an id");
  }
}
