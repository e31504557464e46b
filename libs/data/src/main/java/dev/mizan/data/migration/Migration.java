package dev.mizan.data.migration;

import com.mongodb.client.MongoDatabase;

/**
 * Brings stored data to a newer shape. It is a bean in its service's package {@code migration}, and
 * the only code that knows the older shape.
 *
 * <p>One replica applies it, before the service reads or serves anything. It also meets empty
 * databases, and it may be stopped at any write and begun again.
 */
public interface Migration {
  /** Its place in one sequence that all the services share. It never changes once released. */
  int number();

  /** What it does, for the log and the record. */
  String description();

  void apply(MongoDatabase database);
}
