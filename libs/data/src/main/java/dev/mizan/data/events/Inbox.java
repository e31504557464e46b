package dev.mizan.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mizan.contracts.events.Topics;
import dev.mizan.web.api.FailureKind;
import dev.mizan.web.api.RequestId;
import dev.mizan.web.fitness.Fitness;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What every consumer does around its own work. Records arrive as bytes, so one that cannot be
 * decoded is a dead letter like any other.
 */
@Singleton
public class Inbox {
  private static final Logger LOG = Logger.getLogger(Inbox.class);
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 1_000;
  private static final int MOST_LOST_RACES = 5;
  private static final int LONGEST_REASON = 1_000;

  private final Broker broker;
  private final Fitness fitness;
  private final String service;
  private final Counter deadLetters;
  private final KeyedWorkers keyedWorkers = new KeyedWorkers();
  private volatile boolean stopping;

  Inbox(
      Broker broker,
      Fitness fitness,
      MeterRegistry metrics,
      @ConfigProperty(name = "quarkus.application.name") String service) {
    this.broker = broker;
    this.fitness = fitness;
    this.service = service;
    this.deadLetters =
        Counter.builder("mizan.dead.letters")
            .description("Records that this service could never handle")
            .register(metrics);
  }

  /**
   * Returns once each record is handled or is on the dead-letter topic. While the store or a
   * service is down the handler is run again and again, so it has to be idempotent. Records with
   * different keys are handled side by side.
   */
  public <T> void handle(
      Iterable<ConsumerRecord<byte[], byte[]>> records, Class<T> type, Consumer<T> handler) {
    handle(records, type, (event, next) -> false, handler);
  }

  /** The same, but it passes over an event that the next one of its key makes needless. */
  public <T> void handle(
      Iterable<ConsumerRecord<byte[], byte[]>> records,
      Class<T> type,
      BiPredicate<T, T> isOutdatedBy,
      Consumer<T> handler) {
    keyedWorkers.forEach(
        records,
        lane -> {
          List<Received<T>> all = decode(lane, type);
          for (int i = 0; i < all.size(); i++) {
            T data = all.get(i).data();
            if (i + 1 == all.size() || !isOutdatedBy.test(data, all.get(i + 1).data())) {
              handleOne(all.get(i), () -> handler.accept(data));
            }
          }
        });
  }

  /**
   * For a handler that takes a whole batch in a few round trips. Where it fails for another reason
   * than an outage, it gets the events one by one, so that only the one at fault is buried.
   */
  public <T> void handleTogether(
      Iterable<ConsumerRecord<byte[], byte[]>> records,
      Class<T> type,
      Consumer<List<Received<T>>> handler) {
    List<Received<T>> all = decode(records, type);
    attempt(
        () -> runUntilPartsAreUp(() -> handler.accept(all)),
        failure -> all.forEach(event -> handleOne(event, () -> handler.accept(List.of(event)))));
  }

  private interface Work {
    void run() throws IOException, InterruptedException;
  }

  private interface Fallback {
    void after(Exception failure) throws InterruptedException;
  }

  private <T> List<Received<T>> decode(
      Iterable<ConsumerRecord<byte[], byte[]>> records, Class<T> type) {
    List<Received<T>> all = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      attempt(() -> all.add(CloudEvent.decode(record, type)), failure -> bury(record, failure));
    }
    return all;
  }

  private void handleOne(Received<?> event, Runnable handler) {
    RequestId.adopt(event.requestId());
    attempt(() -> runUntilPartsAreUp(handler), failure -> bury(event.record(), failure));
  }

  private void attempt(Work work, Fallback fallback) {
    try {
      try {
        work.run();
      } catch (IOException | RuntimeException failure) {
        if (stopping) {
          throw new CancellationException("stopping; the record will be delivered again");
        }
        fallback.after(failure);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted; the record will be delivered again");
    }
  }

  /** Runs first, since a failure that closing the store causes says nothing about the record. */
  void stop(@Observes @Priority(0) ShutdownEvent event) {
    stopping = true;
  }

  private void runUntilPartsAreUp(Runnable work) throws InterruptedException {
    int duplicates = 0;
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      try {
        fitness.require();
        work.run();
        return;
      } catch (RuntimeException failure) {
        FailureKind kind = FailureKind.of(failure);
        boolean mayPass =
            kind == FailureKind.OUTAGE
                || (kind == FailureKind.DUPLICATE_KEY && ++duplicates < MOST_LOST_RACES);
        if (stopping || !mayPass) {
          throw failure;
        }
        if (pause == FIRST_PAUSE_MILLIS) {
          LOG.warnf("An event waits for a part that is down: %s", failure.toString());
        }
        Thread.sleep(pause);
      }
    }
  }

  private void bury(ConsumerRecord<byte[], byte[]> record, Exception failure)
      throws InterruptedException {
    LOG.errorf(
        failure,
        "Dead letter: %s, partition %d, offset %d",
        record.topic(),
        record.partition(),
        record.offset());
    boolean tooLarge =
        !broker.send(List.of(letter(record, record.key(), record.value(), failure))).isEmpty();
    if (tooLarge) {
      broker.send(List.of(letter(record, null, null, failure)));
    }
    deadLetters.increment();
  }

  private ProducerRecord<byte[], byte[]> letter(
      ConsumerRecord<byte[], byte[]> record,
      byte @Nullable [] key,
      byte @Nullable [] value,
      Exception failure) {
    String reason = String.valueOf(failure.getMessage());
    ProducerRecord<byte[], byte[]> letter = new ProducerRecord<>(Topics.DEAD_LETTERS, key, value);
    letter
        .headers()
        .add("dead-letter-service", service.getBytes(UTF_8))
        .add("dead-letter-topic", record.topic().getBytes(UTF_8))
        .add("dead-letter-partition", Integer.toString(record.partition()).getBytes(UTF_8))
        .add("dead-letter-offset", Long.toString(record.offset()).getBytes(UTF_8))
        .add(
            "dead-letter-reason",
            reason.substring(0, Math.min(reason.length(), LONGEST_REASON)).getBytes(UTF_8));
    return letter;
  }
}
