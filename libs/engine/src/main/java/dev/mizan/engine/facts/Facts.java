package dev.mizan.engine.facts;

import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.promotion.Group;
import dev.mizan.engine.promotion.Quota;
import dev.mizan.engine.promotion.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a price depends on besides the cart and the instant. The promotions are candidates: it
 * does no harm to pass some that cannot apply.
 */
public record Facts(
    PromotionFacts promotions,
    CouponFacts coupon,
    GiftFacts gifts,
    Customer customer,
    Articles catalogue,
    Policy policy) {

  public static final GiftFacts NO_GIFTS = new GiftFacts(List.of(), List.of(), Counts.NONE);

  /** With no coupon and no gift rules. */
  public static Facts of(PromotionFacts promotions, Articles catalogue, Policy policy) {
    return new Facts(promotions, CouponFacts.NONE, NO_GIFTS, Customer.UNKNOWN, catalogue, policy);
  }

  public Facts with(Customer known) {
    return new Facts(promotions, coupon, gifts, known, catalogue, policy);
  }

  /** Every promotion that could apply. */
  public List<Terms> candidates() {
    List<Terms> all = promotions.all();
    all.addAll(coupon.entered());
    all.addAll(gifts.rules());
    return all;
  }

  /** One for each owner, and null from a release that knows only the first level. */
  public List<@Nullable Counts> counts() {
    return Arrays.asList(promotions.counts(), coupon.counts(), gifts.counts());
  }

  public long taken(Quota quota) {
    long taken = 0;
    for (Counts counts : counts()) {
      taken = Math.max(taken, counts == null ? 0 : counts.taken().getOrDefault(quota.pool(), 0L));
    }
    return taken;
  }

  /**
   * A product's page has no cart, so it goes without groups and without what needs a cart or a
   * customer. What a broken group stops stays stopped.
   */
  public Facts forProductPages() {
    return new Facts(
        new PromotionFacts(
            shown(promotions.rules()),
            shown(promotions.campaigns()),
            List.of(),
            promotions.taken(),
            promotions.revision(),
            promotions.groups().stream().filter(Group::admitsNone).toList(),
            promotions.counts()),
        coupon,
        NO_GIFTS,
        customer,
        catalogue,
        policy);
  }

  /** Adds the answer to a quote's {@code stockNeeded}. What it leaves out has no stock. */
  public Facts withStock(Set<GiftKey> asked, List<GiftFacts.Stock> answer) {
    Map<GiftKey, GiftFacts.Stock> stock = new HashMap<>();
    asked.forEach(gift -> stock.put(gift, new GiftFacts.Stock(gift, 0)));
    gifts.stock().forEach(known -> stock.put(known.gift(), known));
    answer.forEach(found -> stock.put(found.gift(), found));
    return new Facts(
        promotions,
        coupon,
        new GiftFacts(gifts.rules(), List.copyOf(stock.values()), gifts.counts()),
        customer,
        catalogue,
        policy);
  }

  private static <T extends Terms> List<T> shown(List<T> all) {
    return all.stream().filter(terms -> terms.header().showsOnProductPages()).toList();
  }
}
