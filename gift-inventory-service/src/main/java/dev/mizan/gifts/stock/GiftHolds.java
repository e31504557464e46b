package dev.mizan.gifts.stock;

import com.mongodb.client.MongoDatabase;
import dev.mizan.common.holds.Announcer;
import dev.mizan.common.holds.HoldKeeper;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.holds.Supplies;
import dev.mizan.common.store.StoreSetup;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
final class GiftHolds implements StoreSetup {

  @Produces
  @Singleton
  @Startup
  static Holds holds(HoldKeeper keeper) {
    return keeper.open(Announcer.SILENT);
  }

  @Override
  public void apply(MongoDatabase database) {
    Holds.createIndexes(database);
    Supplies.createIndexes(database);
  }
}
