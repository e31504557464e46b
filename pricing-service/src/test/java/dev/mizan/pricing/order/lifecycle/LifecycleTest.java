package dev.mizan.pricing.order.lifecycle;

import static dev.mizan.pricing.order.TestOrder.EXPIRY;
import static dev.mizan.pricing.order.TestOrder.NOW;
import static dev.mizan.pricing.order.TestOrder.amount;
import static dev.mizan.pricing.order.TestOrder.changed;
import static dev.mizan.pricing.order.TestOrder.refunded;
import static dev.mizan.pricing.order.TestOrder.refunding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OrderEvents;
import dev.mizan.pricing.settings.PaymentMethod;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifecycleTest {
  private final Order unpaid = TestOrder.of(10_000).unpaid();
  private final Order confirmed = changed(Lifecycle.confirm(unpaid, NOW));
  private final Order delivered = changed(Lifecycle.deliver(confirmed, NOW));
  private final Order cancelled = changed(Lifecycle.cancel(unpaid, NOW));
  private final Order refundedInFull = refunded(delivered, new RefundAsk.Rest());

  @Test
  void anOrderWithNothingToWaitForIsAnnouncedAsPlacedAndThenAsConfirmed() {
    var change =
        (Decision.Change) Lifecycle.place(TestOrder.of(0).hidden(PaymentMethod.COD), null, NOW);

    assertThat(change.events())
        .extracting(Decision.Event::type, e -> e.order().stage(), e -> e.order().state().version())
        .containsExactly(
            tuple(OrderEvent.Type.PLACED, Stage.PENDING_PAYMENT, 1L),
            tuple(OrderEvent.Type.CONFIRMED, Stage.CONFIRMED, 2L));
  }

  @Test
  void aCheckoutIsEitherPlacedOrUndoneAndNoEventTellsOfAnUndoneOne() {
    var undone =
        (Decision.Change) Lifecycle.undo(TestOrder.of(1).hidden(PaymentMethod.COD), true, NOW);

    assertThat(undone.events()).isEmpty();
    assertThat(undone.order().stage().outcome()).isEqualTo(OrderOutcome.CANCELLED);
    assertThat(Lifecycle.place(undone.order(), null, NOW)).isEqualTo(Decision.KEEP);
    assertThat(Lifecycle.undo(unpaid, true, NOW)).isEqualTo(Decision.KEEP);
  }

  @Test
  void repeatingAMoveChangesNothingEvenIfTheOrderHasMovedOn() {
    assertThat(
            List.of(
                Lifecycle.confirm(confirmed, EXPIRY.plusSeconds(1)),
                Lifecycle.confirm(delivered, NOW),
                Lifecycle.confirm(refundedInFull, NOW),
                Lifecycle.deliver(delivered, NOW),
                Lifecycle.deliver(refundedInFull, NOW),
                Lifecycle.cancel(cancelled, NOW)))
        .containsOnly(Decision.KEEP);
  }

  @Test
  void aMoveThatIsNotDrawnIsRefused() {
    Order cancelledAfterConfirmation = changed(Lifecycle.cancel(confirmed, NOW));

    assertThat(
            List.of(
                Lifecycle.confirm(cancelled, NOW),
                Lifecycle.confirm(cancelledAfterConfirmation, NOW),
                Lifecycle.confirm(TestOrder.of(100).waitingForStripe(), NOW),
                Lifecycle.deliver(unpaid, NOW),
                Lifecycle.deliver(cancelled, NOW),
                Lifecycle.deliver(refunded(confirmed, new RefundAsk.Rest()), NOW),
                Lifecycle.cancel(delivered, NOW),
                Lifecycle.cancel(refundedInFull, NOW),
                refunding(unpaid, amount(1)),
                refunding(cancelledAfterConfirmation, amount(1))))
        .extracting(decision -> ((Decision.Refusal) decision).cause())
        .containsOnly(Decision.Cause.ORDER_STATE);
  }

  @Test
  void atEveryInstantAnUnpaidOrderCanEitherBeConfirmedOrExpire() {
    Instant justBefore = EXPIRY.minusMillis(1);

    assertThat(Lifecycle.confirm(unpaid, justBefore)).isInstanceOf(Decision.Change.class);
    assertThat(Lifecycle.expire(unpaid, justBefore)).isEqualTo(Decision.KEEP);
    assertThat(Lifecycle.confirm(unpaid, EXPIRY)).isInstanceOf(Decision.Refusal.class);
    assertThat(OrderEvents.of(changed(Lifecycle.expire(unpaid, EXPIRY))).cancelReason())
        .isEqualTo("expired");
  }

  @Test
  void timeAloneEndsNeitherAConfirmedOrderNorOneThatWaitsForStripe() {
    assertThat(Lifecycle.expire(confirmed, EXPIRY)).isEqualTo(Decision.KEEP);
    assertThat(Lifecycle.expire(TestOrder.of(100).waitingForStripe(), EXPIRY))
        .isEqualTo(Decision.KEEP);
  }

  @Test
  void cancellingAConfirmedOrderRefundsWhatIsLeftOfIt() {
    Order partly = refunded(TestOrder.of(50_000).points(200, 2_000).confirmed(), amount(15_000));

    Order order = changed(Lifecycle.cancel(partly, NOW));

    assertThat(order.state().refunds())
        .extracting(Refund::amount, Refund::cash, Refund::points)
        .containsExactly(tuple(15_000L, 14_400L, 60L), tuple(35_000L, 33_600L, 140L));
    OrderEvent event = OrderEvents.of(order);
    assertThat(event.status()).isEqualTo(OrderStatus.CANCELLED);
    assertThat(event.confirmedAt()).isEqualTo(NOW);
    assertThat(event.refunded()).isEqualTo(new OrderEvent.Refunded(50_000, 0, 0, 48_000, 200));
  }

  @Test
  void cancellingAnUnpaidOrderRefundsNothing() {
    assertThat(cancelled.state().refunds()).isEmpty();
    assertThat(OrderEvents.of(cancelled).refunded()).isEqualTo(OrderEvent.Refunded.NOTHING);
  }

  @Test
  void aRefundThatIsAskedForAgainUnderItsIdIsMadeOnce() {
    Order once =
        changed(Lifecycle.refund(confirmed, amount(10_000), RefundTo.AS_PAID, "same", NOW));

    assertThat(Lifecycle.refund(once, amount(10_000), RefundTo.AS_PAID, "same", NOW))
        .isEqualTo(Decision.KEEP);
  }
}
