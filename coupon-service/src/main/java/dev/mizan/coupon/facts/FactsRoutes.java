package dev.mizan.coupon.facts;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.personal.PersonalCodes;
import dev.mizan.coupon.pools.LimitedPools;
import dev.mizan.data.definition.Lots;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.QuotaPools;
import dev.mizan.web.client.QuoteRoutes;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

@Singleton
record FactsRoutes(
    Registry registry, Coupons coupons, PersonalCodes codes, Holds holds, Shop shop) {

  void route(@Observes Router router, QuoteRoutes routes) {
    routes.post(
        router,
        FactsQuery.PATH,
        FactsQuery.class,
        query -> opened(query.codes()).chain(opened -> facts(opened, query)));
  }

  /** A coupon's own code is found in memory. Any other is looked for in the store. */
  private Uni<List<CouponFacts.Opened>> opened(List<CouponCode> entered) {
    return registry
        .fresh(() -> entered.stream().map(this::asOwnCode).toList())
        .chain(
            own ->
                own.stream().allMatch(Optional::isPresent)
                    ? Uni.createFrom().item(own.stream().map(Optional::orElseThrow).toList())
                    : Blocking.call(
                        () ->
                            IntStream.range(0, own.size())
                                .mapToObj(i -> own.get(i).orElseGet(() -> stored(entered.get(i))))
                                .toList()));
  }

  private Optional<CouponFacts.Opened> asOwnCode(CouponCode code) {
    return Optional.ofNullable(coupons.withCode(code)).map(FactsRoutes::unread);
  }

  private CouponFacts.Opened stored(CouponCode code) {
    Lots.Holder holder =
        coupons.definitions().lots(Coupons.CODES).lastHolderOf(code.value()).orElse(null);
    if (holder == null) {
      return CouponFacts.Opened.NOTHING;
    }
    return holder.lot() == null
        ? coupons.formerly(code, holder.owner())
        : codes
            .ownerOf(code, holder)
            .flatMap(this::withId)
            .map(FactsRoutes::unread)
            .orElse(CouponFacts.Opened.NOTHING);
  }

  /** Its pools are read later, with those of the other codes. */
  private static CouponFacts.Opened unread(CouponTerms coupon) {
    return new CouponFacts.Opened(coupon, CouponFacts.Usage.NONE);
  }

  private Optional<CouponTerms> withId(PersonalCodes.Owner owner) {
    return registry.lookUp(() -> coupons.withIds(List.of(owner.couponId())), List::isEmpty).stream()
        .findAny()
        .map(owner::narrow);
  }

  private Uni<CouponFacts> facts(List<CouponFacts.Opened> unread, FactsQuery query) {
    List<Optional<CouponTerms>> opened =
        unread.stream().map(each -> Optional.ofNullable(each.coupon())).toList();
    List<CouponTerms> found = opened.stream().flatMap(Optional::stream).toList();
    List<CouponTerms> explained =
        coupons.withIds(Objects.requireNonNullElse(query.explainIds(), Set.of())).stream()
            .filter(
                named ->
                    found.stream()
                        .noneMatch(terms -> terms.header().id().equals(named.header().id())))
            .map(named -> shown(named, query))
            .toList();
    List<CouponCode> entered = query.codes();
    List<Optional<LimitedPools>> limited =
        IntStream.range(0, opened.size())
            .mapToObj(
                i ->
                    opened
                        .get(i)
                        .map(
                            coupon ->
                                LimitedPools.of(coupon, entered.get(i), query.customerId(), shop)))
            .toList();
    QuotaPools quotas = QuotaPools.of(found, query, shop);
    return holds
        .balancesLater(
            quotas.with(
                limited.stream()
                    .flatMap(Optional::stream)
                    .flatMap(pools -> pools.ids().stream())
                    .toList()),
            query.freedOrderId())
        .map(
            balances ->
                CouponFacts.of(
                    IntStream.range(0, opened.size())
                        .mapToObj(
                            i ->
                                isWithheld(opened.get(i), entered.get(i), query)
                                    ? CouponFacts.Opened.WITHHELD
                                    : new CouponFacts.Opened(
                                        opened
                                            .get(i)
                                            .map(coupon -> shown(coupon, query))
                                            .orElse(null),
                                        limited
                                            .get(i)
                                            .map(pools -> pools.usage(balances))
                                            .orElse(unread.get(i).usage())))
                        .toList(),
                    explained,
                    quotas.counts(balances, false)));
  }

  private boolean isWithheld(Optional<CouponTerms> opened, CouponCode entered, FactsQuery query) {
    return opened.isPresent()
        && query.understands(opened.get())
        && coupons.withholds(opened.get(), entered);
  }

  /**
   * Left out, a coupon that the caller cannot read would leave its code's price rules open to all.
   */
  private static CouponTerms shown(CouponTerms coupon, FactsQuery query) {
    CouponTerms narrowed = coupon.narrowedTo(query.narrow(coupon.targets()), query.customerId());
    return query.understands(coupon) ? narrowed : narrowed.switchedOff();
  }
}
