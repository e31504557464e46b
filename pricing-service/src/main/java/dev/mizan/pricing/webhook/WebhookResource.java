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
public final class WebhookResource extends AdminResource<Webhook, WebhookResource.Secret> {
  static final int MOST = 50;

  public record Secret(
      @Schema(description = "Only in the answer that creates or rotates it")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable String secret) {}

  private record Sample(String webhookId) {}

  private final Webhooks webhooks;
  private final Deliveries deliveries;
  private final WebhookClient client;
  private final Clock clock;

  WebhookResource(
      Admin admin, Webhooks webhooks, Deliveries deliveries, WebhookClient client, Clock clock) {
    super(admin, webhooks.definitions(), Secret.class);
    this.webhooks = webhooks;
    this.deliveries = deliveries;
    this.client = client;
    this.clock = clock;
  }

  @POST
  @Path("/{id}/rotate-secret")
  @Authenticated
  @Operation(summary = "Replace the secret, and show the new one once")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<Shown<Webhook, Secret>> rotate(@RestPath String id, RawBody body) {
    return Written.of(new Shown<>(require(id, body), new Secret(webhooks.rotate(id))));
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
  @Operation(summary = "Send an event again, now and if need be for another day")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> retry(
      @RestPath String id, @RestPath String deliveryId, RawBody body) {
    EventDelivery again =
        deliveries.require(require(id, body).id(), deliveryId).again(clock.instant());
    deliveries.save(again);
    return Written.of(DeliveryView.of(again));
  }

  @POST
  @Path("/{id}/test")
  @Authenticated
  @Operation(summary = "Send a sample event once, and tell what came of it")
  @Refuses("404 NOT_FOUND")
  @BodyOf(NoFields.class)
  public Written<DeliveryView> test(@RestPath String id, RawBody body) {
    Webhook webhook = require(id, body).value();
    byte[] event =
        Message.of(
                "mizan.webhooks",
                "dev.mizan.webhook.test",
                id,
                UUID.randomUUID().toString(),
                clock.instant(),
                new Sample(id))
            .event();
    EventDelivery sample =
        EventDelivery.of(
                id,
                Json.read(new String(event, StandardCharsets.UTF_8), JsonNode.class),
                event,
                clock.instant())
            .triedOnce();
    EventDelivery sent = sample.after(client.send(webhook, sample), clock.instant());
    deliveries.add(List.of(sent));
    return Written.of(DeliveryView.of(sent));
  }

  @Override
  protected Shown<Webhook, Secret> showCreated(Stored<Webhook> stored) {
    return new Shown<>(stored, new Secret(webhooks.secretOf(stored.id())));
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
    webhooks.forgetSecretOf(id);
    deliveries.dropAllOf(id);
  }

  @Override
  protected Function<Stored<Webhook>, Secret> extras(List<Stored<Webhook>> page) {
    return stored -> new Secret(null);
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Webhook> stored) {
    return Stream.of(stored.value().url());
  }

  @Override
  protected boolean isActive(Webhook webhook) {
    return webhook.isActive();
  }

  private Stored<Webhook> require(String id, RawBody body) {
    authorise();
    NoFields.require(body);
    return definitions.require(id);
  }
}
