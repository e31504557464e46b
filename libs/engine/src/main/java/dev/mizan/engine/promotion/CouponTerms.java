package dev.mizan.engine.promotion;

import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.condition.FirstOrder;
import dev.mizan.engine.condition.ForCustomers;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.MinSpend;
import dev.mizan.engine.condition.NoGuest;
import dev.mizan.engine.condition.SignedIn;
import dev.mizan.engine.condition.Targets;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * @param customerIds the only customers that it is for, or null where it is for all
 * @param unlock it has no discount of its own
 */
public record CouponTerms(
    Header header,
    CouponCode code,
    Discount discount,
    long minOrderTotal,
    Targets targets,
    @Nullable Long usageLimit,
    @Nullable Long usagePerUser,
    @Nullable Long budget,
    @Nullable Set<String> customerIds,
    boolean firstOrderOnly,
    int priority,
    boolean unlock)
    implements Terms {

  @Override
  public Promotion<Benefit> compile() {
    return new Promotion<>(
        header,
        All.of(open(), header.when(), new MinSpend(minOrderTotal)),
        header.narrow(targets),
        discount,
        new Limits(usageLimit, budget));
  }

  /** Whether it is for this customer now, whatever is in the cart. */
  public Condition<PricingContext> open() {
    return All.of(header.open(), audience());
  }

  /** Whom it is for, which also decides who gets what its code unlocks. */
  public Condition<PricingContext> audience() {
    return All.of(
        customerIds == null ? null : new ForCustomers(customerIds),
        firstOrderOnly ? new FirstOrder() : null,
        firstOrderOnly || usagePerUser != null ? new NoGuest() : null,
        header.said().countsPerCustomer() ? new SignedIn() : null);
  }

  /** The same answers for one cart and customer, without the ids of all the others. */
  public CouponTerms narrowedTo(Targets narrowed, @Nullable String customerId) {
    Set<String> customers = null;
    if (customerIds != null) {
      customers =
          customerId != null && customerIds.contains(customerId) ? Set.of(customerId) : Set.of();
    }
    return with(header, narrowed, customers);
  }

  /** As a personal code opens it: for one customer, if the coupon is for them at all. */
  public CouponTerms issuedTo(String customerId) {
    return with(header, targets, isFor(customerId) ? Set.of(customerId) : Set.of());
  }

  public boolean isFor(String customerId) {
    return customerIds == null || customerIds.contains(customerId);
  }

  /** As a code with an end of its own opens it. The earlier of the two ends holds. */
  public CouponTerms endingBy(@Nullable Instant endsAt) {
    Lifetime own = header.lifetime();
    Instant end = endsAt == null || own.hasEnded(endsAt) ? own.endAt() : endsAt;
    return with(
        new Header(
            header.id(),
            header.name(),
            header.createdAt(),
            new Lifetime(own.switchedOn(), own.startAt(), end, own.schedule()),
            header.currency(),
            header.clauses()),
        targets,
        customerIds);
  }

  public CouponTerms switchedOff() {
    return with(header.switched(false), targets, customerIds);
  }

  private CouponTerms with(Header other, Targets lines, @Nullable Set<String> customers) {
    return new CouponTerms(
        other,
        code,
        discount,
        minOrderTotal,
        lines,
        usageLimit,
        usagePerUser,
        budget,
        customers,
        firstOrderOnly,
        priority,
        unlock);
  }
}
