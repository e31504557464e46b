package dev.mizan.pricing.prices;

import dev.mizan.data.definition.Registry;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.quote.Asker;
import dev.mizan.pricing.quote.FactsGatherer;
import dev.mizan.pricing.quote.LinesReader;
import dev.mizan.pricing.quote.QuoteInput;
import dev.mizan.pricing.quote.QuoteInputs;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.pricing.throttle.Visitors;
import dev.mizan.web.access.Caller;
import dev.mizan.web.access.Callers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Prices for anyone who asks. A token is optional, and tells only who they are. */
@Singleton
public record PublicPrices(
    Callers callers,
    Registry registry,
    Settings settings,
    QuoteInputs inputs,
    FactsGatherer gatherer,
    Visitors visitors) {

  /** What each of the public routes may be asked with. */
  interface Asking {
    @Nullable Currency currency();

    @Nullable AccountType accountType();

    @Nullable CouponCode couponCode();
  }

  record Answer(QuoteInput input, Facts facts) {
    /** Only its unit prices are shown, and no later step changes those. */
    Quote quote() {
      return Pipeline.quote(input.cart(), facts.forProductPages(), input.at());
    }

    @Nullable CodeCheck code() {
      return CodeCheck.of(input, facts);
    }
  }

  Uni<Answer> ask(LinesReader lines, Asking asking) {
    Guesser address = asking.couponCode() == null ? null : visitors.current();
    return callers
        .ifSignedIn()
        .chain(visitor -> enquire(lines, asking, visitor))
        .chain(input -> facts(input, address).map(facts -> new Answer(input, facts)));
  }

  /** The gatherer throttles a customer's codes itself. */
  private Uni<Facts> facts(QuoteInput input, @Nullable Guesser address) {
    return gatherer.facts(
        input.cart().customerId() == null
            ? input.askedBy(new Asker(address, UnaryOperator.identity()))
            : input,
        UnaryOperator.identity());
  }

  private Uni<QuoteInput> enquire(LinesReader lines, Asking asking, Optional<Caller> visitor) {
    AccountType asked =
        Objects.requireNonNullElse(
            asking.accountType(), visitor.map(Caller::accountType).orElse(AccountType.RETAIL));
    return registry
        .fresh(() -> settings.current().showsWholesaleTo(visitor) ? asked : AccountType.RETAIL)
        .chain(
            account ->
                inputs.bare(
                    lines,
                    asking.currency(),
                    asking.couponCode(),
                    visitor.map(Caller::sub).orElse(null),
                    account));
  }
}
