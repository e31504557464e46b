package dev.mizan.pricing.webhook;

import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import dev.mizan.data.store.Gzip;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.webhook.Attempt.AttemptError;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.tracing.TracingPolicy;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes one attempt, signed as Standard Webhooks says. It follows no redirect. */
@Singleton
final class WebhookClient {
  static final Duration PATIENCE = Duration.ofSeconds(10);

  /**
   * @param retryAfter the time that its header of that name asks to wait for
   */
  record Answer(Attempt attempt, @Nullable Instant retryAfter) {}

  private final HttpClient http;
  private final Destinations destinations;
  private final SigningSecrets secrets;
  private final Clock clock;

  WebhookClient(
      Vertx vertx,
      SigningSecrets secrets,
      Clock clock,
      @ConfigProperty(name = "mizan.webhook.allowed-hosts") Optional<Set<String>> allowedHosts) {
    // Receivers may share a host, and one that hangs must leave the others their connections.
    this.http =
        vertx.createHttpClient(
            new HttpClientOptions()
                .setKeepAliveTimeout(4)
                .setForceSni(true)
                .setTracingPolicy(TracingPolicy.IGNORE),
            new PoolOptions().setHttp1MaxSize(WebhookResource.MOST * Dispatcher.AT_ONCE));
    this.destinations = new Destinations(allowedHosts.orElse(Set.of()), InetAddress::getAllByName);
    this.secrets = secrets;
    this.clock = clock;
  }

  Destinations destinations() {
    return destinations;
  }

  /** It blocks. */
  Answer send(Webhook webhook, EventDelivery delivery) {
    List<String> signing = secrets.of(delivery.webhookId());
    Instant at = clock.instant();
    Integer status = null;
    String error = null;
    AttemptError code = null;
    String retryAfter = null;
    try {
      byte[] body = Gzip.unpack(delivery.body().getData());
      HttpClientResponse response =
          post(
              request(Destinations.parse(webhook.url()))
                  .putHeader("Content-Type", "application/cloudevents+json; charset=UTF-8")
                  .putHeader("User-Agent", "Mizan")
                  .putHeader("webhook-id", delivery.id())
                  .putHeader("webhook-timestamp", Long.toString(at.getEpochSecond()))
                  .putHeader("webhook-signature", signatures(signing, delivery.id(), at, body)),
              Buffer.buffer(body));
      status = response.statusCode();
      retryAfter = response.getHeader("Retry-After");
    } catch (UnknownHostException unknown) {
      error = "The host is not known";
      code = AttemptError.UNKNOWN_HOST;
    } catch (IllegalArgumentException refused) {
      error = "The URL " + refused.getMessage();
      code = AttemptError.ADDRESS_REFUSED;
    } catch (CompletionException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      if (cause instanceof TimeoutException) {
        error = "No answer within " + PATIENCE.toSeconds() + " s";
        code = AttemptError.TIMEOUT;
      } else {
        error = CodePoints.shortened(String.valueOf(cause.getMessage()));
        code = cause instanceof SSLException ? AttemptError.TLS : AttemptError.NO_ANSWER;
      }
    }
    Instant now = clock.instant();
    return new Answer(
        new Attempt(at, status, error, code, Duration.between(at, now).toMillis()),
        RetrySchedule.retryAfter(retryAfter, now));
  }

  /** One for each secret. A receiver takes a request if any of them is right. */
  private static String signatures(List<String> signing, String id, Instant at, byte[] body) {
    String text = new String(body, StandardCharsets.UTF_8);
    StringJoiner all = new StringJoiner(" ");
    try {
      for (String secret : signing) {
        all.add(new com.standardwebhooks.Webhook(secret).sign(id, at.getEpochSecond(), text));
      }
    } catch (WebhookSigningException | EmptyWebhookSecretException impossible) {
      throw new IllegalStateException(impossible);
    }
    return all.toString();
  }

  /**
   * The host names the certificate, and the address that was checked is the one that is connected
   * to.
   */
  private RequestOptions request(URI url) throws UnknownHostException {
    boolean secure = url.getScheme().equals("https");
    int port = url.getPort() > 0 ? url.getPort() : secure ? 443 : 80;
    URI ascii = URI.create(url.toASCIIString());
    return new RequestOptions()
        .setMethod(HttpMethod.POST)
        .setServer(
            SocketAddress.inetSocketAddress(
                new InetSocketAddress(destinations.addressOf(url), port)))
        .setHost(url.getHost())
        .setPort(port)
        .setSsl(secure)
        .setURI(
            (ascii.getRawPath().isEmpty() ? "/" : ascii.getRawPath())
                + (ascii.getRawQuery() == null ? "" : "?" + ascii.getRawQuery()))
        .setConnectTimeout(PATIENCE.toMillis());
  }

  private HttpClientResponse post(RequestOptions options, Buffer body) {
    CompletableFuture<HttpClientResponse> head = new CompletableFuture<>();
    // Ends with the answer's body, which is not read, or else cuts a receiver off that never stops.
    CompletableFuture<Boolean> over =
        new CompletableFuture<Boolean>().orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    http.request(options)
        .compose(
            request -> {
              var unused = over.exceptionally(late -> request.reset());
              return request.send(body);
            })
        .onComplete(
            response -> {
              head.complete(response);
              response.end().onComplete(ended -> over.complete(true));
            },
            head::completeExceptionally);
    return head.orTimeout(PATIENCE.toMillis() - 1, TimeUnit.MILLISECONDS).join();
  }
}
