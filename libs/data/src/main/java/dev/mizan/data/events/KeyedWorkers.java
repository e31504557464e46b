package dev.mizan.data.events;

import dev.mizan.web.threads.Daemons;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Works on a batch of records side by side, and on those of one key in their order. An event makes
 * several writes that each wait for a majority, so one at a time would fall behind the checkouts.
 * The connector's own ordered mode is not used, since it can stall after a rebalance.
 */
final class KeyedWorkers {
  private static final int AT_ONCE = 64;

  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          AT_ONCE,
          AT_ONCE,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          Daemons.named("inbox"));

  KeyedWorkers() {
    threads.allowCoreThreadTimeOut(true);
  }

  /** Returns once all are done. A failure ends its own lane, and is thrown after the others. */
  void forEach(
      Iterable<ConsumerRecord<byte[], byte[]>> records,
      Consumer<List<ConsumerRecord<byte[], byte[]>>> work) {
    Map<ByteBuffer, List<ConsumerRecord<byte[], byte[]>>> byKey = new LinkedHashMap<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      ByteBuffer key = ByteBuffer.wrap(record.key() == null ? new byte[0] : record.key());
      byKey.computeIfAbsent(key, first -> new ArrayList<>()).add(record);
    }
    List<Callable<Object>> lanes =
        byKey.values().stream().map(lane -> Executors.callable(() -> work.accept(lane))).toList();
    try {
      for (Future<Object> lane : threads.invokeAll(lanes)) {
        lane.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted; the records will be delivered again");
    }
  }
}
