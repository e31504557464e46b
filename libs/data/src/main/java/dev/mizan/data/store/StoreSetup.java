package dev.mizan.data.store;

import com.mongodb.client.MongoDatabase;

/** The indexes of one feature. Every replica applies them at each start, after the migrations. */
public interface StoreSetup {
  void apply(MongoDatabase database);
}
