package dev.mizan.engine.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.promotion.CouponTerms;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coupon service's answer.
 *
 * @param coupon the one that the first code opens, or null where there is none
 * @param explained other coupons that the query asked to have explained
 * @param more what each further code opens, in their order
 */
public record CouponFacts(
    @Nullable CouponTerms coupon,
    Usage usage,
    List<CouponTerms> explained,
    List<Opened> more,
    @Nullable Counts counts) {
  public static final CouponFacts NONE = of(List.of(), List.of(), Counts.NONE);

  public CouponFacts {
    more = Objects.requireNonNullElse(more, List.of());
  }

  public record Opened(@Nullable CouponTerms coupon, Usage usage) {
    public static final Opened NOTHING = new Opened(null, Usage.NONE);

    /** The own code of a coupon that is only for issued ones. */
    public static final Opened WITHHELD =
        new Opened(null, new Usage(0, 0, 0, false, false, false, true, null));

    /** A code that was a coupon's own, until that was deleted or given another. */
    public static Opened freed(Instant at) {
      return new Opened(null, new Usage(0, 0, 0, false, false, false, false, at));
    }
  }

  /**
   * @param opened one for each code
   */
  public static CouponFacts of(
      List<Opened> opened, List<CouponTerms> explained, @Nullable Counts counts) {
    Opened first = opened.isEmpty() ? Opened.NOTHING : opened.get(0);
    return new CouponFacts(
        first.coupon(), first.usage(), explained, opened.stream().skip(1).toList(), counts);
  }

  /** What the code in this place of the cart's opens. */
  public Opened opened(int place) {
    if (place == 0) {
      return new Opened(coupon, usage);
    }
    return place <= more.size() ? more.get(place - 1) : Opened.NOTHING;
  }

  /** Each coupon that a code opens, once. */
  public List<CouponTerms> entered() {
    Map<String, CouponTerms> byId = new LinkedHashMap<>();
    for (int place = 0; place <= more.size(); place++) {
      CouponTerms one = opened(place).coupon();
      if (one != null) {
        byId.putIfAbsent(one.header().id(), one);
      }
    }
    return List.copyOf(byId.values());
  }

  /**
   * What is spent or reserved. A count that no limit depends on is not read, and is 0.
   *
   * @param singleUseCodeTaken the entered code is a single-use one, and an order has it
   * @param singleUseCodeSpent that order is confirmed, so the code will not simply come free again
   * @param firstOrderTaken another order of this customer holds a first-order coupon
   * @param withheld the code is to be treated as unknown, and unlocks nothing
   * @param freedAt when a coupon gave the code up. It unlocks nothing that was made before
   */
  public record Usage(
      long uses,
      long customerUses,
      long budgetTaken,
      boolean singleUseCodeTaken,
      boolean singleUseCodeSpent,
      boolean firstOrderTaken,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean withheld,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant freedAt) {
    public Usage(
        long uses,
        long customerUses,
        long budgetTaken,
        boolean singleUseCodeTaken,
        boolean singleUseCodeSpent,
        boolean firstOrderTaken) {
      this(
          uses,
          customerUses,
          budgetTaken,
          singleUseCodeTaken,
          singleUseCodeSpent,
          firstOrderTaken,
          false,
          null);
    }

    public static final Usage NONE = new Usage(0, 0, 0, false, false, false);
  }
}
