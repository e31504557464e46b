package dev.mizan.loyalty.giftcards;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.codes.RandomCodes;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A gift card to be made. */
public record NewCard(
    BigDecimal amount,
    @Schema(description = "By default the shop's") @Nullable Currency currency,
    @EndOfDay @Nullable Instant expiresAt,
    @Schema(description = "It then works for this customer alone") @Size(min = 1, max = 255)
        @Nullable String customerId,
    @Schema(description = "Your own, of at least 12 characters; by default one is made")
        @Size(max = 100)
        @Nullable String code,
    @Size(max = 500) @Nullable String note)
    implements Body {
  private static final int SHORTEST_CODE = 12;

  /** 114 bits, and 95 beside the last four. */
  private static final int MADE_LENGTH = 24;

  @Override
  public void check(Problems problems, Shop shop) {
    problems.amount("amount", amount, currencyIn(shop));
    if (amount.signum() == 0 && problems.isSound("amount")) {
      problems.add("amount", ProblemCode.NOT_POSITIVE.of("must be above 0"));
    }
    if (code != null) {
      problems.attempt(
          "code",
          () -> {
            if (CodePoints.count(CardCode.plain(code)) < SHORTEST_CODE) {
              throw new InvalidValue(
                  ProblemCode.TOO_SHORT.of(
                      "must have at least "
                          + SHORTEST_CODE
                          + " characters beside its dashes and spaces",
                      SHORTEST_CODE));
            }
          });
      if (note != null
          && problems.isSound("code")
          && new CouponCode(CardCode.plain(code)).appearsIn(note.replaceAll("\\p{Pd}", ""))) {
        problems.add(
            "note",
            ProblemCode.HOLDS_THE_CODE.of(
                "must not hold the code, since a note is stored as it is"));
      }
    }
  }

  static String madeCode() {
    return RandomCodes.of(MADE_LENGTH).replaceAll("(.{4})(?!$)", "$1-");
  }

  /** For {@link CardKeys#issue}, which gives the card its id. */
  Cards.Draft draft(String withCode, String origin, Shop shop, Instant now) {
    CardCode known = CardCode.of(withCode);
    return new Cards.Draft(
        Card.blank(
            known.hash(),
            known.last4(),
            currencyIn(shop),
            new Card.Terms(customerId, note, true, expiresAt),
            origin,
            now.truncatedTo(ChronoUnit.MILLIS)),
        Money.ofMajor(amount, currencyIn(shop)).minor());
  }

  private Currency currencyIn(Shop shop) {
    return currency == null ? shop.currency() : currency;
  }
}
