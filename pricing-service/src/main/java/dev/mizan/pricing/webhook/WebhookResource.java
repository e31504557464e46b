package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.events.Message;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.data.idempotency.Replay;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.NoFields;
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
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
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
          @Nullable Instant pausedUntil,
      @Schema(description = "Rises with each rotation of the secret") long secretVersion) {}

  public record Rotation(
      @Schema(description = "The secretVersion that was read. A stale one gets a 409")
          @Nullable Long expectedSecretVersion)
      implements Body {}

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
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  @BodyOf(Rotation.class)
  public Written<Shown<Webhook, Extras>> rotate(
      @RestPath String id, @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    String caller = authorise();
    Rotation rotation = admin.bind(body.json(), Rotation.class, Shown.NoExtras.class);
    Stored<Webhook> webhook = definitions.require(id);
    try {
      Written<Shown<Webhook, Extras>> rotated =
          admin
              .idempotency()
              .once(
                  new KeyedRequest(key, caller, route(id, "rotate-secret"), rotation),
                  200,
                  operation ->
                      Written.of(
                          new Shown<>(
                              webhook,
                              extrasOf(
                                  id,
                                  null,
                                  secrets.rotate(
                                      id, operation.id(), rotation.expectedSecretVersion())))));
      return Written.of(withSecret(rotated.data()));
    } catch (Replay replay) {
      throw replay.amended(answer -> restoreSecret(answer.withObjectProperty("data")));
    }
  }

  @GET
  @Path("/{id}/deliveries")
  @Authenticated
  @Operation(summary = "List the last 30 days' events with their attempts, newest first")
  @QueryOf(Deliveries.DeliveryQuery.class)
  @Refuses("404 NOT_FOUND")
  public Listing<DeliveryView> deliveries(@RestPath String id, UriInfo uri) {
    authorise();
    return deliveries.page(
        definitions.require(id).id(), admin.query(uri, Deliveries.DeliveryQuery.class));
  }

  @POST
  @Path("/{id}/deliveries/{deliveryId}/retry")
  @Authenticated
  @Operation(summary = "Send an event again, now and if need be for three more days")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> retry(
      @RestPath String id,
      @RestPath String deliveryId,
      @RestHeader(KeyedRequest.HEADER) @Nullable String key,
      RawBody body) {
    return once(
        id,
        "deliveries/" + deliveryId + "/retry",
        key,
        body,
        webhook -> {
          EventDelivery again = deliveries.require(id, deliveryId).again(clock.instant());
          deliveries.save(again);
          breakers.reset(id);
          return DeliveryView.of(again);
        });
  }

  @POST
  @Path("/{id}/retry-failed")
  @Authenticated
  @Operation(summary = "Send every event that was given up again, and end a pause")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<Requeued> retryFailed(
      @RestPath String id, @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    return once(
        id,
        "retry-failed",
        key,
        body,
        webhook -> {
          long events = deliveries.retryFailed(id);
          breakers.reset(id);
          return new Requeued(events);
        });
  }

  @POST
  @Path("/{id}/test")
  @Authenticated
  @Operation(summary = "Send a sample event once, and tell what came of it")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> test(
      @RestPath String id, @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    return once(id, "test", key, body, webhook -> sendSample(id, webhook));
  }

  private DeliveryView sendSample(String id, Webhook webhook) {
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
    return DeliveryView.of(sent);
  }

  @Override
  protected Shown<Webhook, Extras> withSecret(Shown<Webhook, Extras> made) {
    String id = made.stored().id();
    long version = made.extras().secretVersion();
    return new Shown<>(made.stored(), extrasOf(id, secrets.at(id, version).orElse(null), version));
  }

  /** An old key never opens a secret that has taken the place of its own. */
  @Override
  protected void restoreSecret(ObjectNode made) {
    String id = made.path("id").asText();
    if (definitions.exists(id)) {
      secrets
          .at(id, made.path("secretVersion").asLong())
          .ifPresent(secret -> made.put("secret", secret));
    }
  }

  @Override
  protected void checkAmongOthers(String id, Webhook webhook) {
    Problems problems = new Problems();
    problems.attempt("url", () -> client.destinations().check(Destinations.parse(webhook.url())));
    problems.throwIfAny();
    admin.registry().catchUp();
    if (definitions.snapshot().size() >= MOST && !definitions.snapshot().containsKey(id)) {
      throw ApiError.tooLarge(
          ProblemCode.TOO_MANY.of("A shop may have " + MOST + " webhooks", MOST));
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
    Map<String, Long> versions = secrets.versions(page.stream().map(Stored::id).toList());
    return stored -> extrasOf(stored.id(), null, versions.getOrDefault(stored.id(), 1L));
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Webhook> stored) {
    return Stream.of(stored.value().url());
  }

  @Override
  protected boolean isActive(Webhook webhook) {
    return webhook.isActive();
  }

  private Extras extrasOf(String id, @Nullable String secret, long secretVersion) {
    CircuitBreakers.Breaker breaker = breakers.of(id);
    return new Extras(
        secret, breaker.failingSince(), breaker.pausedUntil(clock.instant()), secretVersion);
  }

  private <R> Written<R> once(
      String id, String action, @Nullable String key, RawBody body, Function<Webhook, R> work) {
    String caller = authorise();
    NoFields.require(body);
    Webhook webhook = definitions.require(id).value();
    return admin
        .idempotency()
        .once(
            new KeyedRequest(key, caller, route(id, action), body.json()),
            200,
            operation -> Written.of(work.apply(webhook)));
  }

  private static String route(String id, String action) {
    return "POST /admin/webhooks/" + id + "/" + action;
  }
}
