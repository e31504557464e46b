package dev.mizan.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoCollection;
import de.bwaldvogel.mongo.backend.ArrayFilters;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DefaultQueryMatcher;
import de.bwaldvogel.mongo.backend.DocumentWithPosition;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.Missing;
import de.bwaldvogel.mongo.backend.QueryMatcher;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.ObjectId;
import de.bwaldvogel.mongo.exception.MongoServerException;
import de.bwaldvogel.mongo.oplog.Oplog;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A collection whose writes take turns. A stored document is replaced and never changed, so reads
 * by id and scans need no lock, and never see half of a write.
 */
final class StoredCollection extends AbstractMongoCollection<Object> {
  private static final String ID = "_id";

  private final Tables tables;
  private final String namespace;
  private final NavigableMap<Object, Document> documents;

  StoredCollection(
      MongoDatabase database,
      String name,
      CollectionOptions options,
      Tables tables,
      CursorRegistry cursors) {
    super(database, name, options, cursors);
    this.tables = tables;
    this.namespace = database.getDatabaseName() + "." + name;
    this.documents = tables.table(namespace);
  }

  @Override
  protected QueryResult queryDocuments(
      Document query,
      @Nullable Document orderBy,
      int skip,
      int limit,
      int batchSize,
      @Nullable Document fields) {
    int idOrder = idOrder(orderBy);
    // A matcher remembers array positions, so a reader must not share the writer's.
    QueryMatcher matcher = new DefaultQueryMatcher();
    Stream<Document> matches =
        candidates(query, idOrder < 0)
            .filter(document -> matcher.matches(document, query))
            // The library updates the top level of what it finds in place.
            .map(Document::clone);
    return matchDocumentsFromStream(
        matches, new Document(), idOrder == 0 ? orderBy : null, skip, limit, batchSize, fields);
  }

  /** 1 or -1 where the order is that of the ids, which needs no sorting, and otherwise 0. */
  private static int idOrder(@Nullable Document orderBy) {
    return orderBy != null && orderBy.size() == 1 && orderBy.get(ID) instanceof Number direction
        ? direction.intValue()
        : 0;
  }

  /** Every document that may match, in the order of their ids. */
  private Stream<Document> candidates(Document query, boolean descending) {
    Optional<KeyRange> ids =
        ID.equals(getIdField()) ? KeyRange.of(query, ID, true) : Optional.empty();
    if (ids.isEmpty() || !ids.get().isExact()) {
      Optional<NavigableSet<Object>> indexed = indexedIds(query);
      if (indexed.isPresent()) {
        NavigableSet<Object> found = descending ? indexed.get().descendingSet() : indexed.get();
        return found.stream().map(documents::get).filter(Objects::nonNull);
      }
    }
    return ids.orElse(KeyRange.ALL).select(documents, descending);
  }

  private synchronized Optional<NavigableSet<Object>> indexedIds(Document query) {
    List<FieldIndex> indexes = new ArrayList<>();
    for (Index<Object> index : getIndexes()) {
      if (index instanceof FieldIndex fieldIndex) {
        indexes.add(fieldIndex);
      }
    }
    return FieldIndex.fewestIds(indexes, query);
  }

  @Override
  protected QueryResult matchDocuments(
      Document query, Document orderBy, int skip, int limit, int batchSize, Document fields) {
    return queryDocuments(query, orderBy, skip, limit, batchSize, fields);
  }

  @Override
  public synchronized void addDocument(Document document) {
    super.addDocument(document);
  }

  @Override
  public synchronized Document findAndModify(Document query) {
    return super.findAndModify(query);
  }

  @Override
  public synchronized Document updateDocuments(
      Document selector,
      Document update,
      ArrayFilters filters,
      boolean multi,
      boolean upsert,
      Oplog oplog) {
    return super.updateDocuments(selector, update, filters, multi, upsert, oplog);
  }

  @Override
  public synchronized int deleteDocuments(Document selector, int limit, Oplog oplog) {
    return super.deleteDocuments(selector, limit, oplog);
  }

  @Override
  public synchronized void addIndex(Index<Object> index) {
    super.addIndex(index);
  }

  @Override
  public synchronized void dropIndex(String name) {
    super.dropIndex(name);
  }

  @Override
  public synchronized void drop() {
    super.drop();
    documents.keySet().forEach(key -> tables.write(new Change(namespace, key, null)));
  }

  @Override
  public void renameTo(MongoDatabase database, String name) {
    throw new MongoServerException("The embedded store cannot rename a collection");
  }

  @Override
  protected Object addDocumentInternal(Document document) {
    Object key =
        getIdField() == null ? new ObjectId() : Missing.ofNullable(document.get(getIdField()));
    tables.write(new Change(namespace, key, document));
    return key;
  }

  @Override
  protected void handleUpdate(Object key, Document before, Document after) {
    tables.write(new Change(namespace, key, after));
  }

  @Override
  protected void removeDocument(Object key) {
    tables.write(new Change(namespace, key, null));
  }

  @Override
  protected @Nullable Document getDocument(Object key) {
    return documents.get(key);
  }

  @Override
  protected Stream<DocumentWithPosition<Object>> streamAllDocumentsWithPosition() {
    return documents.entrySet().stream()
        .map(entry -> new DocumentWithPosition<>(entry.getValue(), entry.getKey()));
  }

  @Override
  public int count() {
    return documents.size();
  }

  @Override
  protected boolean tracksDataSize() {
    return false;
  }

  @Override
  protected void updateDataSize(int delta) {}

  @Override
  protected int getDataSize() {
    return 0;
  }
}
