package dev.mizan.data.events;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.jboss.logging.Logger;

/**
 * Slows a channel's polls while its handler works. Once two batches wait, SmallRye pauses the
 * consumer and polls it every 2 ms, with no setting to change that. A slow store would so cost each
 * service a share of the processor, just when there is none to spare.
 */
@Singleton
public record PollPacer(KafkaClientService clients) {
  private static final Logger LOG = Logger.getLogger(PollPacer.class);

  /** Short enough for commits and rebalances, which take their turns on the same thread. */
  private static final Duration REST = Duration.ofMillis(100);

  public void during(String channel, Runnable handling) {
    CountDownLatch handled = new CountDownLatch(1);
    try {
      clients.getConsumers(channel).forEach(consumer -> restUntil(handled, consumer));
      handling.run();
    } finally {
      handled.countDown();
    }
  }

  private static <K, V> void restUntil(CountDownLatch handled, KafkaConsumer<K, V> consumer) {
    Function<Consumer<K, V>, Boolean> rest = idle -> awaitBriefly(handled);
    consumer
        .runOnPollingThread(rest)
        .subscribe()
        .with(
            over -> {
              if (!over) {
                restUntil(handled, consumer);
              }
            },
            closed -> LOG.debugf(closed, "The consumer is closed"));
  }

  private static boolean awaitBriefly(CountDownLatch handled) {
    try {
      return handled.await(REST.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
