package dev.mizan.pricing.order.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.Refunded;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The running totals of an order's refunds, as JSON shows them. */
public record RefundedView(
    BigDecimal amount,
    long amountMinor,
    BigDecimal vatAmount,
    long vatAmountMinor,
    BigDecimal cash,
    long cashMinor,
    long points,
    @Schema(description = "Whether shipping was returned") boolean shipping,
    List<ReturnedItem> items,
    BigDecimal giftCards,
    long giftCardsMinor,
    BigDecimal credit,
    long creditMinor) {

  public record ReturnedItem(
      String variantId,
      long quantity,
      @Schema(description = "The line's own, in an order from the shop's server")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable String id) {
    static ReturnedItem of(Purchase.Line line, long quantity) {
      return new ReturnedItem(line.variantId(), quantity, line.sent() == null ? null : line.key());
    }
  }

  public static RefundedView of(Order order) {
    Refunded refunded = order.state().refunded();
    Currency currency = order.purchase().currency();
    List<Purchase.Line> lines = order.purchase().lines();
    return new RefundedView(
        Money.major(refunded.amount(), currency),
        refunded.amount(),
        Money.major(refunded.vat(), currency),
        refunded.vat(),
        Money.major(refunded.cash(), currency),
        refunded.cash(),
        refunded.points(),
        refunded.shipping().units() > 0,
        IntStream.range(0, lines.size())
            .filter(i -> refunded.part(i).units() > 0)
            .mapToObj(i -> ReturnedItem.of(lines.get(i), refunded.part(i).units()))
            .toList(),
        Money.major(refunded.giftCards(), currency),
        refunded.giftCards(),
        Money.major(refunded.credit(), currency),
        refunded.credit());
  }
}
