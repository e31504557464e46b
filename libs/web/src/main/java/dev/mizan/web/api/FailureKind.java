package dev.mizan.web.api;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoException;
import java.util.Comparator;
import java.util.Set;
import org.bson.BsonMaximumSizeExceededException;

/** Whether trying again can help. From the most hopeful to the least. */
public enum FailureKind {
  /** The store or a service is down, and the same work will succeed once it is back. */
  OUTAGE,
  /** Most often a lost race, which another try wins. */
  DUPLICATE_KEY,
  /** A document is past MongoDB's 16 MiB. */
  TOO_LARGE,
  PERMANENT;

  /** BSONObjectTooLarge, and the two codes of an update or an upsert whose result is. */
  private static final Set<Integer> TOO_LARGE_CODES = Set.of(10334, 17419, 17420);

  /**
   * MongoDB's codes that blame the document or the update, such as BadValue, TypeMismatch,
   * ImmutableField and DocumentValidationFailure. Any other counts as an outage, since a failover,
   * a full disk and a revoked user also come as write errors, and must lose nothing.
   */
  private static final Set<Integer> PERMANENT_CODES =
      Set.of(2, 9, 14, 15, 22, 28, 40, 52, 53, 55, 56, 57, 66, 121, 171, 17280);

  public static FailureKind of(Throwable failure) {
    if (failure instanceof MongoBulkWriteException bulk) {
      return bulk.getWriteConcernError() != null
          ? OUTAGE
          : bulk.getWriteErrors().stream()
              .map(error -> ofStoreCode(error.getCode()))
              .min(Comparator.naturalOrder())
              .orElse(OUTAGE);
    } else if (failure instanceof MongoException store) {
      return ofStoreCode(store.getCode());
    } else if (failure instanceof BsonMaximumSizeExceededException) {
      return TOO_LARGE;
    }
    return failure instanceof ApiError error && error.status() == 503 ? OUTAGE : PERMANENT;
  }

  public static FailureKind ofStoreCode(int code) {
    if (ErrorCategory.fromErrorCode(code) == ErrorCategory.DUPLICATE_KEY) {
      return DUPLICATE_KEY;
    } else if (TOO_LARGE_CODES.contains(code)) {
      return TOO_LARGE;
    }
    return PERMANENT_CODES.contains(code) ? PERMANENT : OUTAGE;
  }
}
