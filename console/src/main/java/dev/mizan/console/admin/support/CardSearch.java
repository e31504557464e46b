package dev.mizan.console.admin.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.cards.Card;
import dev.mizan.console.api.Api;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells whether a searched text is a gift card's whole code, which must go into no address. */
@Singleton
record CardSearch(Api api, Visit visit) {
  private static final String ROLE = "GIFT_CARDS_WRITE";
  private static final int SHORTEST_CODE = 12;

  /** As Mizan makes them. One with a typing error is still most of a code. Six words are not. */
  private static final Pattern MADE =
      Pattern.compile("(?=.*\\d)\\p{Alnum}{3,5}([\\s-]\\p{Alnum}{3,5}){5}");

  /** Empty where the text is no card's code. Otherwise it has the card, if it may be shown. */
  Optional<List<Card>> byCode(String text, Sections sections) {
    if (text.length() < SHORTEST_CODE || text.contains("@")) {
      return Optional.empty();
    }
    Map<String, String> body = Map.of("code", text);
    Card card =
        sections.read(() -> api.post("/admin/gift-cards/lookup").body(body).as(Card.class), ROLE);
    if (card != null) {
      return Optional.of(List.of(card));
    }
    boolean isACode =
        MADE.matcher(text).matches()
            || (!visit.hasRole(ROLE)
                && api.post("/gift-cards/balance")
                    .body(body)
                    .as(JsonNode.class)
                    .optional()
                    .isPresent());
    return isACode ? Optional.of(List.of()) : Optional.empty();
  }
}
