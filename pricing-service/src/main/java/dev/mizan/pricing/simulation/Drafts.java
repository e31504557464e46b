package dev.mizan.pricing.simulation;

import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.GiftTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unsaved promotions, to be laid over the facts of any number of carts. */
public record Drafts(List<Draft> all, Shop shop) {

  public Set<String> ids() {
    return all.stream().map(Draft::id).collect(Collectors.toSet());
  }

  /** The facts as they would be if the drafts were saved. */
  public Facts over(Facts facts, List<CouponCode> entered) {
    PromotionFacts saved = facts.promotions();
    return new Facts(
        saved.with(
            merge(saved.rules(), RuleTerms.class),
            merge(saved.campaigns(), CampaignTerms.class),
            merge(saved.offers(), OfferTerms.class)),
        coupons(facts.coupon(), entered),
        new GiftFacts(
            merge(facts.gifts().rules(), GiftTerms.class),
            facts.gifts().stock(),
            facts.gifts().counts()),
        facts.customer(),
        facts.catalogue(),
        facts.policy());
  }

  private <T extends Terms> List<T> merge(List<T> saved, Class<T> kind) {
    Map<String, T> byId = new LinkedHashMap<>();
    saved.forEach(terms -> byId.put(terms.header().id(), terms));
    for (Draft draft : all) {
      if (kind.isInstance(draft.terms())) {
        T replaced = byId.get(draft.id());
        byId.put(
            draft.id(),
            kind.cast(replaced == null ? draft.terms() : draft.replacing(replaced, shop)));
      }
    }
    return List.copyOf(byId.values());
  }

  private CouponFacts coupons(CouponFacts saved, List<CouponCode> entered) {
    List<CouponTerms> coupons =
        merge(
            Stream.concat(saved.entered().stream(), saved.explained().stream()).toList(),
            CouponTerms.class);
    List<CouponFacts.Opened> opened =
        IntStream.range(0, entered.size())
            .mapToObj(place -> opened(saved.opened(place), entered.get(place), coupons))
            .toList();
    return CouponFacts.of(
        opened,
        coupons.stream()
            .filter(coupon -> opened.stream().noneMatch(each -> coupon.equals(each.coupon())))
            .toList(),
        saved.counts());
  }

  private CouponFacts.Opened opened(
      CouponFacts.Opened saved, CouponCode entered, List<CouponTerms> coupons) {
    CouponTerms before = saved.coupon();
    Predicate<CouponTerms> same =
        coupon -> before != null && coupon.header().id().equals(before.header().id());
    // A single-use code opens its coupon whatever that coupon's own code has become.
    CouponTerms now =
        before != null && !before.code().equals(entered)
            ? coupons.stream().filter(same).findAny().orElse(null)
            : null;
    for (CouponTerms coupon : coupons) {
      now = coupon.code().equals(entered) ? coupon : now;
    }
    if (now == null
        && before == null
        && all.stream().noneMatch(draft -> entered.equals(draft.terms().unlockedBy()))) {
      // A code that is closed stays closed.
      return saved;
    }
    return new CouponFacts.Opened(
        now, now != null && same.test(now) ? saved.usage() : CouponFacts.Usage.NONE);
  }
}
