package dev.mizan.coupon.personal;

import dev.mizan.data.store.Formats;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a request for a personal code.
 *
 * @param id the request's
 * @param code null where it was refused
 */
public record PersonalCode(
    @BsonId String id,
    int format,
    String couponId,
    String customerId,
    @Nullable String code,
    @Nullable Instant endsAt,
    @Nullable String cause,
    Instant createdAt) {
  static final int FORMAT = 1;

  public PersonalCode {
    Formats.requireKnown("personal code", format, FORMAT);
  }
}
