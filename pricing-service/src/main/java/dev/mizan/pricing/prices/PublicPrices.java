package dev.mizan.pricing.prices;

import dev.mizan.common.access.Caller;
import dev.mizan.common.access.Callers;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.promotion.AccountType;
import dev.mizan.common.text.CouponCode;
import dev.mizan.pricing.pipeline.Facts;
import dev.mizan.pricing.pipeline.Pipeline;
import dev.mizan.pricing.pipeline.Quote;
import dev.mizan.pricing.quote.Enquiries;
import dev.mizan.pricing.quote.Enquiry;
import dev.mizan.pricing.quote.Gatherer;
import dev.mizan.pricing.quote.LinesReader;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.pricing.throttle.Throttle;
import dev.mizan.pricing.throttle.Visitors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Prices for anyone who asks. A token is optional, and tells only who they are. */
@Singleton
public final class PublicPrices {

  /** What each of the public routes may be asked with. */
  interface Asking {
    @Nullable Currency currency();

    @Nullable AccountType accountType();

    @Nullable CouponCode couponCode();
  }

  record Answer(Enquiry enquiry, Facts facts) {
    /** Only its unit prices are shown, and no later step changes those. */
    Quote quote() {
      return Pipeline.quote(enquiry.cart(), facts, enquiry.at());
    }

    @Nullable CodeCheck code() {
      return CodeCheck.of(enquiry, facts);
    }
  }

  private final Callers callers;
  private final Registry registry;
  private final Settings settings;
  private final Enquiries enquiries;
  private final Gatherer gatherer;
  private final Throttle throttle;
  private final Visitors visitors;

  PublicPrices(
      Callers callers,
      Registry registry,
      Settings settings,
      Enquiries enquiries,
      Gatherer gatherer,
      Throttle throttle,
      Visitors visitors) {
    this.callers = callers;
    this.registry = registry;
    this.settings = settings;
    this.enquiries = enquiries;
    this.gatherer = gatherer;
    this.throttle = throttle;
    this.visitors = visitors;
  }

  Uni<Answer> ask(LinesReader lines, Asking asking) {
    Guesser address = asking.couponCode() == null ? null : visitors.current();
    return callers
        .ifSignedIn()
        .chain(visitor -> enquire(lines, asking, visitor))
        .chain(enquiry -> facts(enquiry, address).map(facts -> new Answer(enquiry, facts)));
  }

  /** The gatherer throttles a customer's codes itself. */
  private Uni<Facts> facts(Enquiry enquiry, @Nullable Guesser address) {
    Supplier<Uni<Facts>> gather = () -> gatherer.facts(enquiry, UnaryOperator.identity());
    return address == null || enquiry.cart().customerId() != null
        ? gather.get()
        : throttle.guard(address, enquiry.cart(), gather);
  }

  private Uni<Enquiry> enquire(LinesReader lines, Asking asking, Optional<Caller> visitor) {
    AccountType asked =
        Objects.requireNonNullElse(
            asking.accountType(), visitor.map(Caller::accountType).orElse(AccountType.RETAIL));
    return registry
        .fresh(() -> settings.current().showsWholesaleTo(visitor) ? asked : AccountType.RETAIL)
        .chain(
            account ->
                enquiries.bare(
                    lines,
                    asking.currency(),
                    asking.couponCode(),
                    visitor.map(Caller::sub).orElse(null),
                    account));
  }
}
