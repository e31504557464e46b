package dev.mizan.pricing.stripe;

import com.stripe.StripeClient;
import com.stripe.exception.StripeException;
import com.stripe.model.PaymentIntent;
import com.stripe.model.StripeError;
import com.stripe.model.checkout.Session;
import com.stripe.net.RequestOptions;
import com.stripe.param.DisputeListParams;
import com.stripe.param.RefundCreateParams;
import com.stripe.param.RefundListParams;
import com.stripe.param.checkout.SessionCreateParams;
import com.stripe.param.checkout.SessionCreateParams.LineItem;
import com.stripe.param.checkout.SessionCreateParams.LineItem.PriceData;
import dev.mizan.pricing.order.model.Order;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Every call to Stripe. Each blocks, and each that changes anything has an idempotency key. */
@Singleton
final class StripeApi {
  private static final Logger LOG = Logger.getLogger(StripeApi.class);
  private static final int CONNECT_MILLIS = 2_000;
  private static final int READ_MILLIS = 5_000;
  private static final int INTERNAL_ERROR = 500;

  /** 401, 403, 409 and 429 are not among them: they say nothing of an earlier try with the key. */
  private static final Set<Integer> REFUSALS = Set.of(400, 402, 404);

  private interface Request<T> {
    T send(StripeClient stripe) throws StripeException;
  }

  private final StripeConfig config;
  private final @Nullable StripeClient client;

  StripeApi(StripeConfig config) {
    this.config = config;
    this.client = config.secretKey().map(key -> connect(key, config)).orElse(null);
  }

  boolean isSetUp() {
    return client != null;
  }

  /** The same order gives the same request, so asking again finds the first session. */
  Reply<Session> createSession(Order order) {
    Currency currency = order.purchase().currency();
    PriceData price =
        PriceData.builder()
            .setCurrency(currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .setUnitAmount(StripeAmounts.toStripe(order.purchase().amountDue(), currency))
            .setProductData(PriceData.ProductData.builder().setName("Order " + order.id()).build())
            .build();
    SessionCreateParams.Builder session =
        SessionCreateParams.builder()
            .setMode(SessionCreateParams.Mode.PAYMENT)
            .setClientReferenceId(order.id())
            .setExpiresAt(Objects.requireNonNull(order.placement().expiresAt()).getEpochSecond())
            .addLineItem(LineItem.builder().setQuantity(1L).setPriceData(price).build())
            .setPaymentIntentData(
                SessionCreateParams.PaymentIntentData.builder()
                    .putMetadata(RefundLabel.ORDER, order.id())
                    .build());
    config.successUrl().ifPresent(url -> session.setSuccessUrl(forOrder(url, order)));
    config.cancelUrl().ifPresent(url -> session.setCancelUrl(forOrder(url, order)));
    RequestOptions options = keyed("session-" + order.id());
    return call(stripe -> stripe.v1().checkout().sessions().create(session.build(), options));
  }

  /** Each try has a key of its own, since Stripe would repeat even a failure under an old one. */
  Reply<Session> expireSession(String id) {
    RequestOptions options = keyed("expire-" + UUID.randomUUID());
    return call(stripe -> stripe.v1().checkout().sessions().expire(id, options));
  }

  Reply<Session> session(String id) {
    return call(stripe -> stripe.v1().checkout().sessions().retrieve(id));
  }

  Reply<PaymentIntent> paymentIntent(String id) {
    return call(stripe -> stripe.v1().paymentIntents().retrieve(id));
  }

  Reply<RefundNews> createRefund(String paymentIntentId, long amount, RefundLabel label) {
    RefundCreateParams refund =
        RefundCreateParams.builder()
            .setPaymentIntent(paymentIntentId)
            .setAmount(amount)
            .putAllMetadata(label.metadata())
            .build();
    RequestOptions options = keyed("refund-" + label.refundId() + "-" + label.attempt());
    return call(stripe -> RefundNews.of(stripe.v1().refunds().create(refund, options)));
  }

  Reply<RefundNews> refund(String id) {
    return call(stripe -> RefundNews.of(stripe.v1().refunds().retrieve(id)));
  }

  Reply<List<RefundNews>> refundsOf(String paymentIntentId) {
    RefundListParams.Builder query =
        RefundListParams.builder().setPaymentIntent(paymentIntentId).setLimit(100L);
    return call(
        stripe -> {
          List<RefundNews> all = new ArrayList<>();
          while (true) {
            var page = stripe.v1().refunds().list(query.build());
            page.getData().forEach(refund -> all.add(RefundNews.of(refund)));
            if (!page.getHasMore()) {
              return all;
            }
            query.setStartingAfter(all.get(all.size() - 1).stripeId());
          }
        });
  }

  Reply<List<DisputeNews>> disputesOf(String paymentIntentId) {
    DisputeListParams query =
        DisputeListParams.builder().setPaymentIntent(paymentIntentId).setLimit(100L).build();
    return call(
        stripe ->
            stripe.v1().disputes().list(query).getData().stream().map(DisputeNews::of).toList());
  }

  private <T> Reply<T> call(Request<T> request) {
    if (client == null) {
      return new Reply.Unknown<>();
    }
    try {
      return new Reply.Answered<>(request.send(client));
    } catch (StripeException failure) {
      StripeError error = failure.getStripeError();
      if (error != null
          && REFUSALS.contains(failure.getStatusCode())
          && !"idempotency_error".equals(error.getType())) {
        return new Reply.Refused<>(error.getCode(), String.valueOf(error.getMessage()));
      }
      LOG.warnf("A call to Stripe has no known result: %s", failure.getMessage());
      return Objects.equals(failure.getStatusCode(), INTERNAL_ERROR)
          ? new Reply.Broken<>()
          : new Reply.Unknown<>();
    }
  }

  private static String forOrder(String url, Order order) {
    return url.replace("{ORDER_ID}", order.id());
  }

  private static RequestOptions keyed(String key) {
    return RequestOptions.builder().setIdempotencyKey("mizan-" + key).build();
  }

  private static StripeClient connect(String key, StripeConfig config) {
    StripeClient.StripeClientBuilder builder =
        StripeClient.builder()
            .setApiKey(key)
            .setConnectTimeout(CONNECT_MILLIS)
            .setReadTimeout(READ_MILLIS)
            .setMaxNetworkRetries(1);
    config.apiBase().ifPresent(base -> builder.setApiBase(base.replaceFirst("/+$", "")));
    return builder.build();
  }
}
