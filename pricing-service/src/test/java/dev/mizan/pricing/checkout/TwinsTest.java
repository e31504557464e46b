package dev.mizan.pricing.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import dev.mizan.pricing.order.store.StoredOrders;
import dev.mizan.pricing.settings.PaymentMethod;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TwinsTest {
  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final Twins twins =
      new Twins(
          new OutcomeReader(store.database),
          new OrderMoves(store.orders, store.followUps, null, null),
          store.clock);
  private final Order twin = store.add(TestOrder.of(100).hidden(PaymentMethod.EXTERNAL));
  private final Turn turn = new Turn(new Semaphore(0));

  @Test
  void aSlowTwinKeepsItsWholeTimeAndNobodyWaitsForACallerWhoLeft() {
    store.clock.advance(Duration.ofSeconds(19));
    turn.hangUp();

    assertThatThrownBy(() -> twins.outwait(twin, turn)).isInstanceOf(CancellationException.class);
    assertThat(stage()).isEqualTo(Stage.PLACING);
  }

  @Test
  void oneThatIsPastItsDeadlineIsUndone() {
    store.clock.advance(Duration.ofSeconds(21));

    twins.outwait(twin, turn);

    assertThat(stage()).isEqualTo(Stage.UNDONE);
  }

  private Stage stage() {
    return store.orders.find(twin.id()).orElseThrow().stage();
  }
}
