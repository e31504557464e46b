package dev.mizan.coupon.definition;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.engine.form.Coupon;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.PromotionPools;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import org.bson.Document;

/** Decides whether a coupon's own code stays open beside its other codes. Every method blocks. */
@Singleton
public final class OwnCodes {
  public static final String KEEP =
      "Leaves the coupon's own code open. Otherwise its first batch or personal code closes that, unless an order has used it";

  /** The ids of the coupons that have been decided on, so that a merchant's later choice stands. */
  private final MongoCollection<Document> decided;

  private final Definitions<Coupon> coupons;
  private final Holds holds;
  private final Binder binder;

  OwnCodes(MongoDatabase database, Coupons coupons, Holds holds, Binder binder) {
    this.binder = binder;
    this.decided = database.getCollection("issuingCoupons");
    this.coupons = coupons.definitions();
    this.holds = holds;
  }

  /** Call it before a code is made, since a code such as NEWS-7K2M gives NEWS away. */
  public void beforeIssuing(String couponId, boolean keepOwnCode, String author) {
    if (decided.find(Filters.eq(couponId)).first() != null) {
      return;
    }
    if (!keepOwnCode && !coupons.require(couponId).value().issuedOnly() && !isUsed(couponId)) {
      coupons.update(
          couponId,
          present ->
              binder.restore(Json.tree(present.value()).put("issuedOnly", true), Coupon.class),
          author);
    }
    GuardedWrites.wins(
        decided, new InsertOneModel<>(new Document("_id", couponId).append("format", 1)));
  }

  /** Until there are other codes, every use is of the coupon's own. */
  private boolean isUsed(String couponId) {
    String uses = PromotionPools.uses(couponId);
    return holds.balances(List.of(uses), null).apply(uses).taken() > 0;
  }
}
