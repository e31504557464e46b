package dev.mizan.coupon.personal;

import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.data.store.Formats;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.Objects;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a request for a personal code.
 *
 * @param id the request's
 * @param code null where it was refused
 * @param withdrawnAt from then on it opens no order
 */
public record PersonalCode(
    @BsonId String id,
    int format,
    String couponId,
    String customerId,
    @Nullable String code,
    @Nullable Instant endsAt,
    @Nullable String cause,
    Instant createdAt,
    @Nullable Instant withdrawnAt) {
  static final int FORMAT = 1;

  public PersonalCode {
    Formats.requireKnown("personal code", format, FORMAT);
  }

  /** The pool of its one use. */
  String pool() {
    return CouponPools.code(couponId, new CouponCode(Objects.requireNonNull(code)));
  }
}
