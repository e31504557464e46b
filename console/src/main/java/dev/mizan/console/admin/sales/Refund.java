package dev.mizan.console.admin.sales;

import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A refund, or with no id what one would be. */
public record Refund(
    @Nullable String id,
    Instant createdAt,
    BigDecimal amount,
    BigDecimal vatAmount,
    BigDecimal cash,
    long points,
    String status,
    @Nullable String failureReason,
    BigDecimal giftCards,
    BigDecimal credit,
    @Nullable List<ClosedCard> closedCards) {

  /** A blocked or ended card that would get a part of it. Store credit has no {@code last4}. */
  public record ClosedCard(@Nullable String last4, boolean blocked, BigDecimal amount) {}

  public boolean areCardsUnchecked() {
    return closedCards == null;
  }

  /** Stripe gives a code for a refund that fails later, and English for one that it refuses. */
  public String failure(Words words) {
    String key = "sales.refund.failure." + failureReason;
    return words.say(words.knows(key) ? key : "sales.refund.failure.other");
  }
}
