package dev.mizan.store;

import de.bwaldvogel.mongo.backend.AbstractUniqueIndex;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.KeyValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Refuses duplicates. Its collection's lock guards it. */
final class UniqueIndex extends AbstractUniqueIndex<Object> {
  private final Map<KeyValue, Object> ids = new HashMap<>();

  UniqueIndex(String name, List<IndexKey> keys, boolean sparse) {
    super(name, keys, sparse);
  }

  @Override
  protected @Nullable Object removeDocument(KeyValue key) {
    return ids.remove(key);
  }

  @Override
  protected boolean putKeyPosition(KeyValue key, Object id) {
    return ids.putIfAbsent(key, id) == null;
  }

  @Override
  protected Iterable<Map.Entry<KeyValue, Object>> getIterable() {
    return ids.entrySet();
  }

  @Override
  protected @Nullable Object getPosition(KeyValue key) {
    return ids.get(key);
  }

  @Override
  public long getCount() {
    return ids.size();
  }

  @Override
  public long getDataSize() {
    return getCount();
  }
}
