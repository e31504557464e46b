package dev.mizan.pricing.points;

import dev.mizan.contracts.cards.CardCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request wants to pay with, before cash. */
public record Means(long points, List<CardCode> cards, boolean credit) {
  public static Means of(
      long points, @Nullable List<String> giftCards, @Nullable Boolean useCredit) {
    return new Means(
        points,
        giftCards == null ? List.of() : giftCards.stream().map(CardCode::of).distinct().toList(),
        Boolean.TRUE.equals(useCredit));
  }

  public boolean namesCards() {
    return credit || !cards.isEmpty();
  }
}
