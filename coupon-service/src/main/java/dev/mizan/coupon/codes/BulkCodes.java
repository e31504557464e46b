package dev.mizan.coupon.codes;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Sorts;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Lots;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.api.ApiError;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The single-use codes of all coupons. Every method blocks. */
@Singleton
public final class BulkCodes implements StoreSetup {
  private static final String ID = "_id";

  /** Sorts just after the slash that ends a coupon's id. */
  private static final String PAST = "0";

  private final MongoCollection<CodeBatch> batches;
  private final Definitions<Coupon> coupons;
  private final Lots lots;
  private final CodeEnds ends;
  private final Clock clock;

  BulkCodes(MongoDatabase database, Coupons coupons, CodeEnds ends, Clock clock) {
    this.ends = ends;
    this.batches = database.getCollection("code_batches", CodeBatch.class);
    this.coupons = coupons.definitions();
    this.lots = this.coupons.lots(Coupons.CODES);
    this.clock = clock;
  }

  /**
   * The id of the coupon that a single-use code was made for, which may since have been deleted.
   */
  public Optional<String> couponOf(CouponCode code) {
    return lots.holderOf(code.value()).map(Lots.Holder::owner);
  }

  Map<String, Lots.Holder> holders(List<String> codes) {
    return lots.holders(codes);
  }

  /**
   * Makes a batch ready, however far an earlier try came, and returns its size. A code that is
   * taken is replaced if it was generated, and else left out.
   */
  int complete(String batchId, List<String> proposed, @Nullable CodeShape shape) {
    String couponId = CodeBatch.couponOf(batchId);
    coupons.require(couponId);
    CodeBatch batch =
        new CodeBatch(
            batchId,
            CodeBatch.FORMAT,
            0,
            false,
            shape == null ? null : shape.key(),
            proposed.size(),
            proposed,
            clock.instant());
    if (!GuardedWrites.wins(batches, new InsertOneModel<>(batch))) {
      batch = read(batchId);
    }
    while (!batch.ready()) {
      Set<String> taken = lots.take(couponId, batchId, batch.codes());
      List<String> held = batch.codes().stream().filter(code -> !taken.contains(code)).toList();
      CodeBatch next =
          shape == null || taken.isEmpty()
              ? batch.next(held, true)
              : batch.next(shape.fill(held, batch.size()), false);
      Bson unchanged = Filters.and(Filters.eq(batchId), Filters.eq("revision", batch.revision()));
      batch = batches.replaceOne(unchanged, next).getMatchedCount() == 1 ? next : read(batchId);
    }
    return batch.size();
  }

  /** A coupon's first ready batch from this id on. */
  Optional<CodeBatch> from(String couponId, String batchId) {
    return first(
        Filters.and(
            Filters.gte(ID, batchId), Filters.lt(ID, couponId + PAST), Filters.eq("ready", true)));
  }

  long countOf(CodeShape shape) {
    Document sum =
        batches
            .aggregate(
                List.of(
                    Aggregates.match(Filters.eq("shape", shape.key())),
                    Aggregates.group("$shape", Accumulators.sum("codes", "$size"))),
                Document.class)
            .first();
    return sum == null ? 0 : sum.get("codes", Number.class).longValue();
  }

  @Override
  public void apply(MongoDatabase database) {
    batches.createIndex(Indexes.ascending("shape"));
  }

  /** A deleted coupon's codes are free at once. This only gives their room back. */
  @Scheduled(identity = "codes-sweeper", every = "10m", concurrentExecution = SKIP)
  void sweep() {
    for (Optional<CodeBatch> found = first(Filters.gte(ID, "")); found.isPresent(); ) {
      CodeBatch batch = found.get();
      String couponId = CodeBatch.couponOf(batch.id());
      boolean kept = coupons.exists(couponId);
      if (!kept) {
        lots.drop(batch.id(), batch.codes());
        ends.drop(batch);
        batches.deleteOne(Filters.eq(batch.id()));
      }
      found = first(Filters.gt(ID, kept ? couponId + PAST : batch.id()));
    }
  }

  private CodeBatch read(String batchId) {
    return first(Filters.eq(batchId))
        .orElseThrow(() -> ApiError.notFound("coupon", CodeBatch.couponOf(batchId)));
  }

  private Optional<CodeBatch> first(Bson which) {
    return Optional.ofNullable(batches.find(which).sort(Sorts.ascending(ID)).limit(1).first());
  }
}
