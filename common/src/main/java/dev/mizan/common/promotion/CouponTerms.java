package dev.mizan.common.promotion;

import dev.mizan.common.text.CouponCode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * @param customerIds the only customers that it is for, or null where it is for all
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
    boolean firstOrderOnly)
    implements Terms {

  public boolean isFor(@Nullable String customerId) {
    return customerIds == null || (customerId != null && customerIds.contains(customerId));
  }

  /** The same answers for one cart and customer, without the ids of all the others. */
  public CouponTerms narrowedTo(Targets narrowed, @Nullable String customerId) {
    Set<String> customers = null;
    if (customerIds != null) {
      customers = customerId != null && isFor(customerId) ? Set.of(customerId) : Set.of();
    }
    return new CouponTerms(
        header,
        code,
        discount,
        minOrderTotal,
        narrowed,
        usageLimit,
        usagePerUser,
        budget,
        customers,
        firstOrderOnly);
  }
}
