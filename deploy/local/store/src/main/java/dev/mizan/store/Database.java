package dev.mizan.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.AbstractSynchronizedMongoDatabase;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DatabaseResolver;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.aggregation.Aggregation;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.oplog.Oplog;
import io.netty.channel.Channel;
import java.util.List;

final class Database extends AbstractSynchronizedMongoDatabase<Object> {
  private final Tables tables;

  Database(String name, Tables tables, CursorRegistry cursors) {
    super(name, cursors);
    this.tables = tables;
    initializeNamespacesAndIndexes();
    restoreIdIndexes();
  }

  /** Creating a collection takes two writes, and a crash between them would lose its index. */
  private void restoreIdIndexes() {
    for (Document collection : resolveCollection("system.namespaces", true).queryAll()) {
      addIndex(
          new Document("key", new Document("_id", 1))
              .append("name", "_id_")
              .append("ns", collection.get("name")));
    }
  }

  @Override
  public Document handleCommand(
      Channel channel, String command, Document query, DatabaseResolver databases, Oplog oplog) {
    if (command.equals("aggregate") && query.get(command) instanceof String name) {
      // The library would scan for a leading $match, which is how drivers count documents.
      List<Document> pipeline = Aggregation.parse(query.get("pipeline"));
      MongoCollection<Object> collection = resolveCollection(name, false);
      if (collection != null
          && !pipeline.isEmpty()
          && pipeline.get(0).get("$match") instanceof Document match) {
        List<Document> result =
            Aggregation.fromPipeline(pipeline, databases, this, collection, oplog)
                .runStages(collection.handleQueryAsStream(new Document("$query", match)));
        Document cursor =
            new Document("id", 0L)
                .append("ns", collection.getFullName())
                .append("firstBatch", result);
        return new Document("cursor", cursor).append("ok", 1.0);
      }
    }
    return super.handleCommand(channel, command, query, databases, oplog);
  }

  @Override
  protected MongoCollection<Object> openOrCreateCollection(String name, CollectionOptions options) {
    return new StoredCollection(this, name, options, tables, cursorRegistry);
  }

  @Override
  protected Index<Object> openOrCreateUniqueIndex(
      String collection, String name, List<IndexKey> keys, boolean sparse) {
    return new UniqueIndex(name, keys, sparse);
  }

  @Override
  protected Index<Object> openOrCreateSecondaryIndex(
      String collection, String name, List<IndexKey> keys, boolean sparse) {
    return new FieldIndex(name, keys, sparse);
  }

  @Override
  protected long getFileSize() {
    return 0;
  }

  @Override
  protected long getStorageSize() {
    return 0;
  }
}
