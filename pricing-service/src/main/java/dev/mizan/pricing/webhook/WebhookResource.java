package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.events.Message;
import dev.mizan.engine.input.Problems;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.NoFields;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.json.Json;
import io.quarkus.security.Authenticated;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/webhooks")
@Tag(name = "Webhooks")
@Singleton
@AdminRole(Roles.WEBHOOKS_WRITE)
public final class WebhookResource extends AdminResource<Webhook, WebhookResource.Extras> {
  static final int MOST = 50;

  public record Extras(
      @Schema(description = "Only in the answer that creates or rotates it")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable String secret,
      @Schema(description = "Every attempt since then has failed") @Nullable Instant failingSince,
      @Schema(description = "Nothing is sent before then, after failures or a Retry-After")
          @Nullable Instant pausedUntil) {}

  public record Requeued(@Schema(description = "How many events are sent again") long events) {}

  private record Sample(String webhookId) {}

  private final SigningSecrets secrets;
  private final CircuitBreakers breakers;
  private final Deliveries deliveries;
  private final WebhookClient client;
  private final Clock clock;

  WebhookResource(
      Admin admin,
      Webhooks webhooks,
      SigningSecrets secrets,
      CircuitBreakers breakers,
      Deliveries deliveries,
      WebhookClient client,
      Clock clock) {
    super(admin, webhooks.definitions(), Extras.class);
    this.secrets = secrets;
    this.breakers = breakers;
    this.deliveries = deliveries;
    this.client = client;
    this.clock = clock;
  }

  @POST
  @Path("/{id}/rotate-secret")
  @Authenticated
  @Operation(summary = "Replace the secret, and show the new one once. Both sign for a day")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<Shown<Webhook, Extras>> rotate(@RestPath String id, RawBody body) {
    return Written.of(new Shown<>(require(id, body), extrasOf(id, secrets.rotate(id))));
  }

  @GET
  @Path("/{id}/deliveries")
  @Authenticated
  @Operation(summary = "List the last 30 days' events with their attempts, newest first")
  @QueryOf(PageQuery.class)
  @Refuses("404 NOT_FOUND")
  public Listing<DeliveryView> deliveries(@RestPath String id, UriInfo uri) {
    authorise();
    return deliveries.page(definitions.require(id).id(), admin.query(uri, PageQuery.class));
  }

  @POST
  @Path("/{id}/deliveries/{deliveryId}/retry")
  @Authenticated
  @Operation(summary = "Send an event again, now and if need be for three more days")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> retry(
      @RestPath String id, @RestPath String deliveryId, RawBody body) {
    EventDelivery again =
        deliveries.require(require(id, body).id(), deliveryId).again(clock.instant());
    deliveries.save(again);
    breakers.reset(id);
    return Written.of(DeliveryView.of(again));
  }

  @POST
  @Path("/{id}/retry-failed")
  @Authenticated
  @Operation(summary = "Send every event that was given up again, and end a pause")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<Requeued> retryFailed(@RestPath String id, RawBody body) {
    long events = deliveries.retryFailed(require(id, body).id());
    breakers.reset(id);
    return Written.of(new Requeued(events));
  }

  @POST
  @Path("/{id}/test")
  @Authenticated
  @Operation(summary = "Send a sample event once, and tell what came of it")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> test(@RestPath String id, RawBody body) {
    Webhook webhook = require(id, body).value();
    Message event =
        Message.of(
            "mizan.webhooks",
            EventDelivery.TEST_TYPE,
            id,
            UUID.randomUUID().toString(),
            clock.instant(),
            new Sample(id));
    EventDelivery sample =
        EventDelivery.of(
                id,
                Json.read(new String(event.event(), StandardCharsets.UTF_8), JsonNode.class),
                event.packed(),
                clock.instant())
            .triedOnce();
    EventDelivery sent = sample.after(client.send(webhook, sample).attempt(), clock.instant());
    deliveries.add(List.of(sent));
    if (sent.status() == EventDelivery.DeliveryStatus.DELIVERED) {
      breakers.reset(id);
    }
    return Written.of(DeliveryView.of(sent));
  }

  @Override
  protected Shown<Webhook, Extras> showCreated(Stored<Webhook> stored) {
    return new Shown<>(stored, extrasOf(stored.id(), secrets.of(stored.id()).get(0)));
  }

  @Override
  protected void checkAmongOthers(String id, Webhook webhook) {
    Problems problems = new Problems();
    problems.attempt("url", () -> client.destinations().check(Destinations.parse(webhook.url())));
    problems.throwIfAny();
    admin.registry().catchUp();
    if (definitions.snapshot().size() >= MOST && !definitions.snapshot().containsKey(id)) {
      throw ApiError.tooLarge("A shop may have " + MOST + " webhooks");
    }
  }

  @Override
  protected void deleted(String id) {
    deliveries.discardAllOf(id);
    secrets.forget(id);
    breakers.reset(id);
  }

  @Override
  protected Function<Stored<Webhook>, Extras> extras(List<Stored<Webhook>> page) {
    breakers.refresh();
    return stored -> extrasOf(stored.id(), null);
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Webhook> stored) {
    return Stream.of(stored.value().url());
  }

  @Override
  protected boolean isActive(Webhook webhook) {
    return webhook.isActive();
  }

  private Extras extrasOf(String id, @Nullable String secret) {
    CircuitBreakers.Breaker breaker = breakers.of(id);
    return new Extras(secret, breaker.failingSince(), breaker.pausedUntil(clock.instant()));
  }

  private Stored<Webhook> require(String id, RawBody body) {
    authorise();
    NoFields.require(body);
    return definitions.require(id);
  }
}
