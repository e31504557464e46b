package dev.mizan.holds.ledger;

import com.mongodb.MongoBulkWriteException;
import com.mongodb.ServerAddress;
import com.mongodb.bulk.BulkWriteError;
import com.mongodb.bulk.BulkWriteResult;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** A real store that lets a test step in before and after each write, and inside each batch. */
final class FaultyStore {
  private static final Set<String> WRITES = Set.of("updateOne", "bulkWrite");

  /** The death of the process that was writing. */
  static final class Crash extends RuntimeException {}

  static Runnable crash() {
    return () -> {
      throw new Crash();
    };
  }

  private final AtomicInteger roundTrips = new AtomicInteger();
  private Runnable betweenWrites = () -> {};

  /** Those that wrote. */
  int roundTrips() {
    return roundTrips.get();
  }

  void betweenWrites(Runnable fault) {
    betweenWrites = fault;
  }

  /** Runs the fault once, at the given gap between writes from now on. */
  void atGap(int gap, Runnable fault) {
    int[] seen = {0};
    betweenWrites =
        () -> {
          if (seen[0]++ == gap) {
            heal();
            fault.run();
          }
        };
  }

  void heal() {
    betweenWrites = () -> {};
  }

  MongoDatabase over(MongoDatabase real) {
    return proxy(
        MongoDatabase.class,
        (self, method, args) -> {
          Object result = call(real, method, args);
          return result instanceof MongoCollection<?> collection ? over(collection) : result;
        });
  }

  private Object over(MongoCollection<?> real) {
    return proxy(
        MongoCollection.class,
        (self, method, args) -> {
          if (!WRITES.contains(method.getName())) {
            return call(real, method, args);
          }
          roundTrips.incrementAndGet();
          betweenWrites.run();
          Object result =
              args[0] instanceof List<?> batch
                  ? oneByOne(real, method, args, batch)
                  : call(real, method, args);
          betweenWrites.run();
          return result;
        });
  }

  /** Answers as the whole batch would have: how many matched, or which writes failed. */
  private Object oneByOne(Object real, Method method, Object[] args, List<?> batch)
      throws Throwable {
    int matched = 0;
    List<BulkWriteError> errors = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      if (i > 0) {
        betweenWrites.run();
      }
      Object[] single = args.clone();
      single[0] = List.of(batch.get(i));
      try {
        matched += ((BulkWriteResult) call(real, method, single)).getMatchedCount();
      } catch (MongoBulkWriteException failure) {
        BulkWriteError error = failure.getWriteErrors().get(0);
        errors.add(new BulkWriteError(error.getCode(), error.getMessage(), error.getDetails(), i));
      }
    }
    BulkWriteResult result =
        BulkWriteResult.acknowledged(0, matched, 0, matched, List.of(), List.of());
    if (!errors.isEmpty()) {
      throw new MongoBulkWriteException(result, errors, null, new ServerAddress(), Set.of());
    }
    return result;
  }

  private static Object call(Object target, Method method, Object[] args) throws Throwable {
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
