package dev.mizan.console.admin.cards;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.console.visit.Links;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A gift card, or without {@code last4} a customer's store credit. Only a new one has its code. */
public record Card(
    String id,
    @Nullable String code,
    @Nullable String last4,
    String currency,
    BigDecimal balance,
    BigDecimal held,
    @JsonProperty("isActive") boolean isActive,
    @Nullable Instant expiresAt,
    @Nullable String customerId,
    @Nullable String note,
    Instant createdAt) {
  /** A searched text without the dots that a page puts before a card's last four characters. */
  public static String last4In(String text) {
    return text.replaceAll("[\\s•*-]", "").toUpperCase(Locale.ROOT);
  }

  /** Why it cannot pay, or null where it can. */
  public @Nullable String state(Instant now) {
    if (!isActive) {
      return "BLOCKED";
    }
    if (expiresAt != null && now.isAfter(expiresAt)) {
      return "ENDED";
    }
    return balance.signum() <= 0 && held.signum() == 0 ? "SPENT" : null;
  }

  public String link() {
    return "/console/gift-card/" + Links.encode(id);
  }
}
