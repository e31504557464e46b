package dev.mizan.coupon.redemption;

import com.mongodb.client.MongoDatabase;
import dev.mizan.common.events.Outboxes;
import dev.mizan.common.holds.HoldKeeper;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.store.StoreSetup;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
final class CouponHolds implements StoreSetup {

  @Produces
  @Singleton
  @Startup
  static Holds holds(HoldKeeper keeper, Outboxes outboxes) {
    return keeper.open(new CouponEvents(outboxes.in(Holds.COLLECTION)));
  }

  @Override
  public void apply(MongoDatabase database) {
    Holds.createIndexes(database);
  }
}
