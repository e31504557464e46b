package dev.mizan.coupon.facts;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.client.Rehearsal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

@Singleton
record FactsRehearsal(Coupons coupons, Clock clock) implements Rehearsal {

  @Override
  public Optional<Request> request() {
    CouponCode code =
        coupons.definitions().snapshot().values().stream()
            .findAny()
            .map(coupon -> coupon.value().code())
            .orElse(null);
    return Optional.of(new Request(FactsQuery.PATH, FactsQuery.ofCode(code, clock.instant())));
  }
}
