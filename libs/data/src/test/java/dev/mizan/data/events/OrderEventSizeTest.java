package dev.mizan.data.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.money.Money;
import java.time.Instant;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrderEventSizeTest {
  private static final int KAFKA_DEFAULT_BYTES = 1 << 20;

  @Test
  void twoThousandLinesFitAMegabyteUncompressedWithTheLongestIdsAndAmounts() {
    String longestId = "😀".repeat(ShopIds.SHORT_LENGTH);
    long largestLine = Money.MAX_MINOR / 2_000;
    OrderEvent order =
        new OrderEvent(
            "order",
            1,
            longestId,
            OrderStatus.REFUNDED,
            null,
            Instant.EPOCH,
            Instant.EPOCH,
            null,
            null,
            null,
            "external",
            Currency.getInstance("ILS"),
            0,
            0,
            0,
            0,
            0,
            null,
            OrderEvent.Refunded.NOTHING,
            Collections.nCopies(2_000, new OrderEvent.Line(longestId, largestLine, largestLine)),
            Set.of(Holder.values()),
            null,
            false,
            0,
            List.of());

    assertThat(Message.of(OrderEvent.Type.REFUNDED, order).toRecord().value().length)
        .isLessThan(KAFKA_DEFAULT_BYTES);
  }
}
