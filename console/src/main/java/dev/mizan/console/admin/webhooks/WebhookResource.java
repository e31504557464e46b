package dev.mizan.console.admin.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.panel.PageSecrets;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.page.SaveWarnings;
import dev.mizan.console.visit.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A webhook's log of deliveries, its test, and its secret. */
@StaffOnly
@Path("/console/webhooks/{id}")
public class WebhookResource {
  private static final String PATH = "/admin/webhooks/{}";
  private static final int PAGE = 25;
  private static final List<String> STATUSES = List.of("PENDING", "DELIVERED", "FAILED");

  public record Delivery(
      String id,
      String eventType,
      String status,
      Instant createdAt,
      @Nullable Instant nextAttemptAt,
      List<Attempt> attempts,
      @Nullable String orderId,
      @Nullable String orderNumber) {
    public String tone() {
      return switch (status) {
        case "DELIVERED" -> "success";
        case "FAILED" -> "danger";
        default -> "warning";
      };
    }
  }

  public record Attempt(
      Instant at, @Nullable Integer statusCode, @Nullable String errorCode, long durationMs) {}

  public record Health(
      @Nullable Instant failingSince, @Nullable Instant pausedUntil, long secretVersion) {}

  @CheckedTemplate(basePath = "admin/webhooks")
  static class Templates {
    static native TemplateInstance deliveries(
        Item webhook, Health health, Form filter, List<String> statuses, Listing<Delivery> page);

    static native TemplateInstance secret(Item webhook, String secret);
  }

  private final Api api;
  private final Forms forms;
  private final Pages pages;
  private final PageSecrets secrets;
  private final SaveWarnings warnings;

  WebhookResource(Api api, Forms forms, Pages pages, PageSecrets secrets, SaveWarnings warnings) {
    this.api = api;
    this.forms = forms;
    this.pages = pages;
    this.secrets = secrets;
    this.warnings = warnings;
  }

  public static String secretLink(String id) {
    return link(id) + "/secret";
  }

  @GET
  public Response deliveries(@RestPath String id) {
    Form filter = forms.query();
    JsonNode webhook = api.get(PATH, id).as(JsonNode.class).orThrow();
    return pages.show(
        Templates.deliveries(
            Item.of(webhook),
            ApiJson.MAPPER.convertValue(webhook, Health.class),
            filter,
            STATUSES,
            api.get(PATH + "/deliveries", id)
                .query("status", filter.text("status"))
                .query("cursor", filter.text("cursor"))
                .query("limit", PAGE)
                .listOf(Delivery.class)
                .orThrow()));
  }

  @POST
  @Path("/test")
  public Response test(@RestPath String id) {
    return send(api.post(PATH + "/test", id), link(id));
  }

  @POST
  @Path("/retry/{deliveryId}")
  public Response retry(@RestPath String id, @RestPath String deliveryId) {
    return send(api.post(PATH + "/deliveries/{}/retry", id, deliveryId), sentFrom(id));
  }

  @POST
  @Path("/retry-failed")
  public Response retryFailed(@RestPath String id) {
    return send(api.post(PATH + "/retry-failed", id), sentFrom(id));
  }

  @POST
  @Path("/secret")
  public Response rotate(@RestPath String id) {
    Answer<JsonNode> rotated =
        api.post(PATH + "/rotate-secret", id)
            .body(Map.of("expectedSecretVersion", forms.posted().version()))
            .as(JsonNode.class);
    if (rotated.refusal().filter(Failure::isStale).isPresent()
        || !rotated.orThrow().hasNonNull("secret")) {
      warnings.changedMeanwhile();
      return pages.redirect(link(id));
    }
    return secrets.redirect(secretLink(id), rotated.orThrow().path("secret").asText());
  }

  /** The API tells a secret only when it is made. */
  @GET
  @Path("/secret")
  public Response secret(@RestPath String id) {
    String secret = secrets.read();
    return secret == null
        ? pages.redirect(link(id))
        : pages.show(Templates.secret(api.get(PATH, id).as(Item.class).orThrow(), secret));
  }

  private static String link(String id) {
    return "/console/webhooks/" + Links.encode(id);
  }

  /** The page of the log that the form was on, with its filter. */
  private String sentFrom(String id) {
    String page = pages.visit().here();
    return page.startsWith(link(id)) ? page : link(id);
  }

  private Response send(Call call, String nextPage) {
    call.as(JsonNode.class).orThrow();
    return pages.redirect(nextPage, "webhooks.sent");
  }
}
