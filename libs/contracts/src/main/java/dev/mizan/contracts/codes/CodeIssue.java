package dev.mizan.contracts.codes;

import dev.mizan.engine.time.Span;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks the coupon service for a personal code. Asking again under the same id gives the same
 * answer, a refusal too.
 *
 * @param cause the name of what earned it
 * @param onlyIfLive only where the customer could use the code. Otherwise the coupon only has to
 *     exist
 */
public record CodeIssue(
    String id,
    String couponId,
    String customerId,
    @Nullable Span validity,
    @Nullable String cause,
    boolean onlyIfLive) {
  public static final String PATH = "/internal/v1/codes/issue";

  /** Takes {@link CouponIds}, and answers with their {@link Checks}. */
  public static final String CHECK_PATH = "/internal/v1/codes/check";

  /** Takes the {@link CouponIds} that a prize names, and answers with those that exist. */
  public static final String PRIZES_PATH = "/internal/v1/codes/prizes";

  /**
   * @param code null for a refusal
   */
  public record Answer(@Nullable String code, @Nullable Instant endsAt) {}

  /**
   * @param live a new code of it could be used
   */
  public record Check(String couponId, boolean exists, boolean live) {}

  public record CouponIds(Set<String> ids) {}

  public record Checks(List<Check> checks) {}
}
