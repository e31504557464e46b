package dev.mizan.testkit;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Stops work on a store before each of its writes in turn, as a crash would. */
public final class Interruptions {
  private static final Pattern WRITE =
      Pattern.compile("(insert|update|replace|delete|bulkWrite|drop).*");

  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Interruptions() {}

  /** Begins the work again and again, each time with one more write allowed. Returns how often. */
  public static int untilDone(MongoDatabase database, Consumer<MongoDatabase> work) {
    int allowed = 0;
    while (!endsWithin(allowed, database, work)) {
      allowed++;
    }
    return allowed + 1;
  }

  private static boolean endsWithin(
      int writes, MongoDatabase database, Consumer<MongoDatabase> work) {
    try {
      work.accept(counting(MongoDatabase.class, database, new AtomicInteger(writes)));
      return true;
    } catch (Stopped stopped) {
      return false;
    }
  }

  private static <T> T counting(Class<T> type, Object real, AtomicInteger left) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (WRITE.matcher(method.getName()).matches() && left.getAndDecrement() <= 0) {
            throw new Stopped();
          }
          try {
            Object result = method.invoke(real, arguments);
            return result instanceof MongoCollection<?>
                ? counting(MongoCollection.class, result, left)
                : result;
          } catch (InvocationTargetException failure) {
            throw failure.getCause();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
