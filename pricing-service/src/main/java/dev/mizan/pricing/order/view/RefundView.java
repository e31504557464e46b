package dev.mizan.pricing.order.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A refund as JSON shows it. */
public record RefundView(
    @Schema(description = "Null in a dry run") @Nullable String id,
    String orderId,
    Instant createdAt,
    BigDecimal amount,
    long amountMinor,
    BigDecimal vatAmount,
    long vatAmountMinor,
    @Schema(description = "What Stripe sends back, or what the shop pays out or does not collect")
        BigDecimal cash,
    long cashMinor,
    long points,
    Refund.Status status,
    @Schema(description = "Stripe's reason, where the status is FAILED")
        @Nullable String failureReason,
    boolean dryRun,
    @Schema(description = "Back to the cards that paid") BigDecimal giftCards,
    long giftCardsMinor,
    @Schema(description = "Store credit in place of cash") BigDecimal credit,
    long creditMinor,
    @Schema(
            description =
                "In a dry run, the blocked or ended cards that it would pay to. Absent where the loyalty service did not answer")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<ClosedCard> closedCards) {

  public record ClosedCard(
      @Schema(description = "Null for store credit") @Nullable String last4,
      @Schema(description = "False where it has only ended, and a refund opens it for 30 days")
          boolean blocked,
      BigDecimal amount,
      long amountMinor) {}

  public RefundView with(List<ClosedCard> closed) {
    return new RefundView(
        id,
        orderId,
        createdAt,
        amount,
        amountMinor,
        vatAmount,
        vatAmountMinor,
        cash,
        cashMinor,
        points,
        status,
        failureReason,
        dryRun,
        giftCards,
        giftCardsMinor,
        credit,
        creditMinor,
        closed);
  }

  public static RefundView of(Order order, Refund refund, boolean dryRun) {
    Currency currency = order.purchase().currency();
    return new RefundView(
        dryRun ? null : refund.id(),
        order.id(),
        refund.createdAt(),
        Money.major(refund.amount(), currency),
        refund.amount(),
        Money.major(refund.vat(), currency),
        refund.vat(),
        Money.major(refund.cash(), currency),
        refund.cash(),
        refund.points(),
        refund.payout().status(),
        refund.payout().failureReason(),
        dryRun,
        Money.major(refund.giftCards(), currency),
        refund.giftCards(),
        Money.major(refund.credit(), currency),
        refund.credit(),
        null);
  }
}
