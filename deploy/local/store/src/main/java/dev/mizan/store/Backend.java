package dev.mizan.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoBackend;
import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.MongoServerError;
import io.netty.channel.Channel;

final class Backend extends AbstractMongoBackend {
  /** The library would answer with everything at once, which can pass the largest message. */
  private static final int BATCH_SIZE = 1000;

  private static final int DUPLICATE_KEY = 11000;

  private final Tables tables;

  Backend(Tables tables) {
    this.tables = tables;
    tables.namespaces().forEach(name -> resolveDatabase(Utils.getDatabaseNameFromFullName(name)));
  }

  @Override
  protected MongoDatabase openOrCreateDatabase(String name) {
    return new Database(name, tables, getCursorRegistry());
  }

  @Override
  public Document handleCommand(Channel channel, String database, String command, Document query) {
    if (command.equals("find") || command.equals("getMore")) {
      query.putIfAbsent("batchSize", BATCH_SIZE);
    }
    try {
      return super.handleCommand(channel, database, command, query);
    } catch (MongoServerError e) {
      if (e.getCode() != DUPLICATE_KEY) {
        throw e;
      }
      // A guard that refuses an upsert is routine, and not worth a stack trace in the log.
      return new Document("ok", 0)
          .append("code", DUPLICATE_KEY)
          .append("codeName", e.getCodeName())
          .append("errmsg", e.getMessageWithoutErrorCode());
    }
  }

  @Override
  public void close() {
    super.close();
    tables.close();
  }
}
