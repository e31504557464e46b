package dev.mizan.pricing.order.model;

import dev.mizan.pricing.order.model.Dispute.DisputeStatus;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an order's Checkout Session at Stripe.
 *
 * @param closing why the order is to be cancelled, written down before Stripe is asked to expire
 *     the session, since that call's result may never be known
 * @param received what Stripe took, in Stripe's own minor units
 * @param disputes null until there is one
 */
public record PaymentSession(
    Status status,
    @Nullable String id,
    @Nullable String url,
    @Nullable CancelReason closing,
    @Nullable String paymentIntentId,
    long received,
    @Nullable List<Dispute> disputes) {

  /** The call that creates it went unanswered, so it may exist. */
  public static final PaymentSession UNKNOWN =
      new PaymentSession(Status.UNKNOWN, null, null, null, null, 0, null);

  public enum Status {
    UNKNOWN,
    OPEN,
    /** The customer is done, and a slow means of payment is not. */
    PROCESSING,
    PAID,
    /** Ended without a payment. */
    CLOSED
  }

  public static PaymentSession open(String id, String url) {
    return new PaymentSession(Status.OPEN, id, url, null, null, 0, null);
  }

  public PaymentSession closingFor(CancelReason reason) {
    return new PaymentSession(status, id, url, reason, paymentIntentId, received, disputes);
  }

  public PaymentSession processing(@Nullable String intentId) {
    return new PaymentSession(Status.PROCESSING, id, null, null, intentId, 0, disputes);
  }

  public PaymentSession paid(@Nullable String intentId, long amount) {
    return new PaymentSession(Status.PAID, id, null, null, intentId, amount, disputes);
  }

  public PaymentSession closed() {
    return new PaymentSession(Status.CLOSED, id, null, null, paymentIntentId, 0, disputes);
  }

  /** The same session where that dispute is known to be as far already. */
  public PaymentSession with(Dispute news) {
    if (allDisputes()
        .anyMatch(
            known ->
                known.id().equals(news.id()) && known.status().compareTo(news.status()) >= 0)) {
      return this;
    }
    List<Dispute> all =
        Stream.concat(allDisputes().filter(known -> !known.id().equals(news.id())), Stream.of(news))
            .toList();
    return new PaymentSession(status, id, url, closing, paymentIntentId, received, all);
  }

  /** A payment may have several. This is the gravest that is undecided, or else the gravest. */
  public @Nullable DisputeStatus dispute() {
    return allDisputes()
        .map(Dispute::status)
        .max(
            Comparator.comparing(DisputeStatus::isUndecided)
                .thenComparing(Comparator.naturalOrder()))
        .orElse(null);
  }

  public boolean isDisputed() {
    return allDisputes().anyMatch(known -> known.status().isUndecided());
  }

  private Stream<Dispute> allDisputes() {
    return Stream.ofNullable(disputes).flatMap(List::stream);
  }
}
