package dev.mizan.contracts.cards;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the loyalty service for some cards. The answer leaves out those that are unknown, or another
 * customer's.
 *
 * @param creditIn asks for the customer's store credit in this currency too
 * @param freedOrderId an unpaid order whose holds count as free
 */
public record CardQuery(
    List<String> codeHashes,
    @Nullable String customerId,
    @Nullable Currency creditIn,
    @Nullable String freedOrderId) {
  public static final String PATH = "/internal/v1/cards/facts";

  /** Why a card cannot pay, in the order of checking. */
  public enum Rejection {
    @JsonProperty("not_found")
    NOT_FOUND,
    @JsonProperty("inactive")
    INACTIVE,
    @JsonProperty("expired")
    EXPIRED,
    @JsonProperty("other_currency")
    OTHER_CURRENCY,
    @JsonProperty("empty")
    EMPTY
  }

  /**
   * @param codeHash the one that it was asked for by; null for store credit
   * @param closed inactive or expired
   */
  public record Found(
      String id,
      @Nullable String codeHash,
      Currency currency,
      long balance,
      @Nullable Instant expiresAt,
      @Nullable Rejection closed) {}

  public record Answer(List<Found> cards, @Nullable Found credit) {
    public @Nullable Found withCodeHash(String hash) {
      return cards.stream().filter(card -> hash.equals(card.codeHash())).findAny().orElse(null);
    }
  }
}
