package dev.mizan.engine.promotion;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.CodeEntered;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.condition.GroupIsSound;
import dev.mizan.engine.condition.InCurrency;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.SignedIn;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.text.CodePoints;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the terms of every kind of promotion begin with.
 *
 * @param currency the only one that it applies in, and that its amounts are minor units of; null
 *     where it applies in all
 * @param clauses null where it uses only the first level of the language
 */
public record Header(
    String id,
    @Nullable String name,
    Instant createdAt,
    Lifetime lifetime,
    @Nullable Currency currency,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Clauses clauses) {

  /** Ids rise with creation, so they settle a tie within one millisecond. */
  public static final Comparator<Header> NEWEST_FIRST =
      Comparator.comparing(Header::createdAt)
          .thenComparing(Header::id, CodePoints.ORDER)
          .reversed();

  /** For a message to the merchant. */
  public String label() {
    return name == null ? id : "\"" + name + "\" (" + id + ")";
  }

  public boolean appliesIn(Currency cartCurrency) {
    return currency == null || currency.equals(cartCurrency);
  }

  public int level() {
    return clauses == null ? Levelled.FIRST : Levelled.CURRENT;
  }

  public Clauses said() {
    return clauses == null ? Clauses.NONE : clauses;
  }

  public Header switched(boolean on) {
    return new Header(
        id,
        name,
        createdAt,
        new Lifetime(on, lifetime.startAt(), lifetime.endAt(), lifetime.schedule()),
        currency,
        clauses);
  }

  /** A product's page has no cart and no customer. */
  public boolean showsOnProductPages() {
    return clauses == null || (clauses.when() == null && !clauses.countsPerCustomer());
  }

  /** Whether it goes by the cart's lines alone, whoever buys them and however. */
  public boolean asksNothingOfTheBuyer() {
    return clauses == null
        || (clauses.code() == null
            && !clauses.countsPerCustomer()
            && (clauses.when() == null || clauses.when().readsOnlyLines()));
  }

  public List<Quota> quotas(Counting counting) {
    if (clauses == null) {
      return List.of();
    }
    boolean guest = counting.customerId() == null;
    List<Quota> quotas = new ArrayList<>();
    clauses.limits().stream()
        .filter(limit -> !guest || !limit.perCustomer())
        .forEach(limit -> quotas.add(limit.quota(id, counting)));
    if (!guest && counting.everConfirmed() != null && clauses.endsWithAnOrder()) {
      quotas.add(
          new Quota(
              "once:" + id + ":" + counting.everConfirmed() + ":" + counting.customerId(),
              1,
              false,
              true));
    }
    return quotas;
  }

  /** Whether it takes part at all, whatever is in the cart. */
  Condition<PricingContext> open() {
    Condition<PricingContext> live =
        currency == null ? lifetime : All.of(lifetime, new InCurrency(currency));
    return clauses == null
        ? live
        : All.of(
            live,
            clauses.code() == null ? null : new CodeEntered(clauses.code(), createdAt),
            clauses.group() == null ? null : new GroupIsSound(clauses.group()),
            clauses.countsPerCustomer() ? new SignedIn() : null);
  }

  /** Its own {@code when}. */
  @Nullable Condition<PricingContext> when() {
    return clauses == null || clauses.when() == null
        ? null
        : All.of(
            clauses.needs(Fact.Source.HISTORY) ? new SignedIn() : null,
            clauses.when().onCart(currency));
  }

  /** Narrows the lines that its older fields select by its own {@code target}. */
  Condition<PricedLine> narrow(Condition<PricedLine> selected) {
    return clauses == null || clauses.target() == null
        ? selected
        : All.of(selected, clauses.target().onLine(currency));
  }
}
