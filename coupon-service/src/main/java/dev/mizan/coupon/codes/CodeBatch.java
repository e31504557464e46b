package dev.mizan.coupon.codes;

import dev.mizan.data.store.Formats;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * Up to a thousand codes of one job. It is written before they are claimed and listed only after,
 * so whoever runs the job next claims these very codes, and the count comes out exact.
 *
 * @param id the coupon, the job and the batch's number, so that a coupon's batches are a range
 * @param shape of generated codes; null for imported ones
 */
public record CodeBatch(
    @BsonId String id,
    int format,
    long revision,
    boolean ready,
    @Nullable String shape,
    int size,
    List<String> codes,
    Instant createdAt) {
  static final int FORMAT = 1;
  static final int SIZE = 1_000;

  /** Ends the id of a batch that has {@link CodeEnds}, so that other codes cost no further read. */
  static final String WITH_ENDS = "-ends";

  public CodeBatch {
    Formats.requireKnown("batch of codes", format, FORMAT);
  }

  static String id(String couponId, String jobId, long number) {
    return String.format(Locale.ROOT, "%s/%s/%04d", couponId, jobId, number);
  }

  static boolean hasEnds(String batchId) {
    return batchId.endsWith(WITH_ENDS);
  }

  static String couponOf(String batchId) {
    return batchId.substring(0, batchId.indexOf('/'));
  }

  CodeBatch next(List<String> nextCodes, boolean claimed) {
    return new CodeBatch(
        id, FORMAT, revision + 1, claimed, shape, nextCodes.size(), nextCodes, createdAt);
  }
}
