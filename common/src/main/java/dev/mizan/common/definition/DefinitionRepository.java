package dev.mizan.common.definition;

import com.mongodb.client.MongoDatabase;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Panache's way into this service's own database. */
@ApplicationScoped
public class DefinitionRepository
    implements PanacheMongoRepositoryBase<DefinitionDocument, String> {

  /** Ledgers need guarded writes, which Panache's queries cannot express. */
  @Produces
  @Singleton
  MongoDatabase database() {
    return mongoDatabase();
  }
}
