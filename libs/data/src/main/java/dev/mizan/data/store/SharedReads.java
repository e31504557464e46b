package dev.mizan.data.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bson.RawBsonDocument;
import org.bson.codecs.Codec;

/** Reads by a text id, in round trips that callers share. Each decodes its own documents. */
public final class SharedReads<D> {
  private final MongoCollection<D> collection;
  private final Coalescer<Collection<String>, Map<String, RawBsonDocument>> trips;

  private SharedReads(MongoCollection<D> collection, Coalescer.Pace pace) {
    this.collection = collection;
    trips = new Coalescer<>(pace, this::readAll);
  }

  /** For what a quote reads: no trip waits for company. */
  public static <D> SharedReads<D> prompt(MongoCollection<D> collection) {
    return new SharedReads<>(collection, Coalescer.Pace.PROMPT);
  }

  /** For a step of a checkout or of an event: in a rush a trip waits for company. */
  public static <D> SharedReads<D> gathering(MongoCollection<D> collection) {
    return new SharedReads<>(collection, Coalescer.Pace.GATHERING);
  }

  public Optional<D> find(String id) {
    return findAll(List.of(id)).stream().findAny();
  }

  /** Those that exist. No ids take no round trip. */
  public List<D> findAll(Collection<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    Map<String, RawBsonDocument> found = trips.call(ids);
    Codec<D> codec = collection.getCodecRegistry().get(collection.getDocumentClass());
    List<D> own = new ArrayList<>(ids.size());
    for (String id : ids) {
      RawBsonDocument document = found.get(id);
      if (document != null) {
        own.add(document.decode(codec));
      }
    }
    return own;
  }

  private List<Map<String, RawBsonDocument>> readAll(List<Collection<String>> asked) {
    Set<String> ids = new HashSet<>();
    asked.forEach(ids::addAll);
    Map<String, RawBsonDocument> found = new HashMap<>();
    collection
        .find(
            ids.size() == 1 ? Filters.eq(ids.iterator().next()) : Filters.in("_id", ids),
            RawBsonDocument.class)
        // One more than there can be, so that the first answer closes the cursor.
        .batchSize(ids.size() + 1)
        .forEach(document -> found.put(document.getString("_id").getValue(), document));
    return Collections.nCopies(asked.size(), found);
  }
}
