package dev.mizan.pricing.points;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.engine.points.Kept;
import dev.mizan.engine.points.PointsPayment;
import dev.mizan.engine.points.PointsRefusal;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.quote.Quote;
import dev.mizan.web.api.ApiError;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a total is paid: the part in points, the parts by card, and what is then due in cash.
 *
 * @param facts null where the loyalty service was not asked or did not answer
 * @param sold null unless what the order earns depends on its lines or its buyer
 */
public record Tender(
    Money total,
    long goods,
    @Nullable PointsFacts facts,
    PointsPayment payment,
    List<CardPayment> cards,
    @Nullable SoldCart sold) {
  private static final PointsPayment NO_POINTS = new PointsPayment(0, 0, 0, null);

  public static Tender inCash(Quote quote) {
    return new Tender(total(quote), goods(quote), null, NO_POINTS, List.of(), null);
  }

  public static Tender of(Quote quote, PointsFacts facts, long asked) {
    Money total = total(quote);
    return new Tender(
        total,
        goods(quote),
        facts,
        facts.paying().pay(total, facts.available(), asked),
        List.of(),
        null);
  }

  public Tender with(List<CardCode> asked, CardQuery.Answer known) {
    return new Tender(
        total,
        goods,
        facts,
        payment,
        CardPayment.toward(
            new Money(total.minor() - payment.value(), total.currency()), asked, known),
        sold);
  }

  public Tender with(SoldCart cart) {
    return new Tender(total, goods, facts, payment, cards, cart);
  }

  /** Only an order in the shop's currency earns anything. */
  public boolean earnsByCondition() {
    return facts != null
        && (facts.earning().hasConditions() || !facts.challenges().isEmpty())
        && total.currency().equals(facts.earning().pointValue().currency());
  }

  /** In minor units. */
  public long amountDue() {
    return total.minor() - payment.value() - cardsValue();
  }

  public long cardsValue() {
    return cards.isEmpty() ? 0 : cards.stream().mapToLong(CardPayment::used).sum();
  }

  /** Null where no card pays anything. */
  public @Nullable List<CardClaim> cardClaims() {
    return cardsValue() == 0
        ? null
        : cards.stream()
            .filter(card -> card.used() > 0)
            .map(card -> new CardClaim(Objects.requireNonNull(card.cardId()), card.used()))
            .toList();
  }

  public @Nullable Long settingsVersion() {
    return facts == null ? null : facts.settingsVersion();
  }

  /** A quote only names a refusal. Whatever acts on the quote must answer with it. */
  public void requireAccepted() {
    PointsRefusal refusal = payment.rejected();
    if (refusal != null) {
      throw new ApiError(400, refusal.name(), refusal.message());
    }
    List<GiftCardView> rejected =
        cardViews().stream().filter(card -> card.rejected() != null).toList();
    if (!rejected.isEmpty()) {
      throw new ApiError(
          400,
          "GIFT_CARD_UNAVAILABLE",
          "The gift card that ends in "
              + rejected.get(0).last4()
              + " cannot pay: "
              + String.valueOf(rejected.get(0).rejected()).toLowerCase(Locale.ROOT),
          rejected);
    }
  }

  public @Nullable PointsView view() {
    if (facts == null) {
      return null;
    }
    EarningTerms terms = sold == null ? facts.earning() : facts.earning().on(sold);
    return PointsView.of(
        facts,
        payment,
        terms
            .on(
                total,
                sold == null ? Kept.of(goods) : sold.whole(),
                total.minor() - payment.value())
            .points());
  }

  public List<GiftCardView> cardViews() {
    return cards.isEmpty()
        ? List.of()
        : cards.stream().map(card -> GiftCardView.of(card, total.currency())).toList();
  }

  public List<ChallengeStepView> challengeViews() {
    SoldCart cart = sold;
    return facts == null || cart == null
        ? List.of()
        : facts.challenges().stream()
            .map(challenge -> ChallengeStepView.of(challenge, cart))
            .toList();
  }

  private static Money total(Quote quote) {
    return new Money(quote.total(), quote.currency());
  }

  private static long goods(Quote quote) {
    return quote.total() - quote.shipping().total();
  }
}
