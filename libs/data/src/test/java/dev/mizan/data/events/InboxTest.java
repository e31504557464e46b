package dev.mizan.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoTimeoutException;
import com.mongodb.MongoWriteException;
import com.mongodb.ServerAddress;
import com.mongodb.WriteError;
import dev.mizan.contracts.events.Topics;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.web.api.RequestId;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bson.BsonDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class InboxTest {
  private record Data(String id) {}

  private final FakeKafka kafka = new FakeKafka();
  private final MeterRegistry metrics = new SimpleMeterRegistry();
  private final Inbox inbox = new Inbox(kafka.broker, () -> null, metrics, "coupon-service");
  private final List<String> handled = new ArrayList<>();

  @Test
  void anEventIsHandledUnderTheIdOfTheRequestThatCausedIt() {
    inbox.handle(
        List.of(
            record(
                "{\"specversion\":\"1.0\",\"requestid\":\"r1\",\"data\":{\"id\":\"a\",\"new\":1}}")),
        Data.class,
        data -> handled.add(data.id() + " " + RequestId.current()));

    assertThat(handled).containsExactly("a r1");
  }

  @Test
  void anEventThatMeetsADownStoreIsTriedUntilItSucceeds() {
    inbox.handle(
        List.of(record("{\"id\":\"a\"}")),
        Data.class,
        data -> {
          handled.add(data.id());
          if (handled.size() < 4) {
            throw new MongoTimeoutException("down");
          }
        });

    assertThat(handled).hasSize(4);
    assertThat(kafka.records()).isEmpty();
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(
      strings = {"not json", "[]", "{}", "{\"specversion\":\"1.0\"}", "{\"status\":\"LOST\"}"})
  void whatCanNeverBeHandledIsDeadLetteredAsItCameAndCounted(String value) {
    inbox.handle(List.of(record(value)), OrderEvent.class, order -> handled.add(order.id()));

    assertThat(handled).isEmpty();
    assertThat(kafka.records())
        .singleElement()
        .satisfies(
            letter -> {
              assertThat(letter.topic()).isEqualTo(Topics.DEAD_LETTERS);
              assertThat(letter.value()).isEqualTo(record(value).value());
              assertThat(letter.headers().lastHeader("dead-letter-offset").value())
                  .asString(UTF_8)
                  .isEqualTo("7");
            });
    assertThat(metrics.counter("mizan.dead.letters").count()).isEqualTo(1);
  }

  @Test
  void aFailureWhileTheServiceStopsIsNoDeadLetter() {
    inbox.stop(new ShutdownEvent());

    assertThatThrownBy(
            () ->
                inbox.handle(
                    List.of(record("{}")),
                    Data.class,
                    data -> {
                      throw new IllegalStateException("the client is closed");
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(kafka.records()).isEmpty();
  }

  @Test
  void keysAreHandledSideBySideAndEachInItsOrder() {
    CompletableFuture<Boolean> secondKeyDone = new CompletableFuture<>();
    List<String> done = new CopyOnWriteArrayList<>();

    inbox.handle(
        Stream.of("a1", "a2", "a3", "b1", "b2")
            .map(id -> keyed(id.substring(0, 1), "{\"id\":\"" + id + "\"}"))
            .toList(),
        Data.class,
        data -> {
          if (data.id().equals("a1")) {
            secondKeyDone.completeOnTimeout(false, 10, TimeUnit.SECONDS).join();
          }
          done.add(data.id());
          if (data.id().equals("b2")) {
            secondKeyDone.complete(true);
          }
        });

    assertThat(done).containsExactly("b1", "b2", "a1", "a2", "a3");
  }

  @Test
  void onlyAnEventThatTheNextOutdatesIsPassedOver() {
    inbox.handle(
        Stream.of("placed", "paid", "sent", "placed")
            .map(id -> keyed("a", "{\"id\":\"" + id + "\"}"))
            .toList(),
        Data.class,
        (event, next) -> event.id().equals("placed"),
        data -> handled.add(data.id()));

    assertThat(handled).containsExactly("paid", "sent", "placed");
  }

  @Test
  void aDeadLetterInABatchHoldsUpNoneBehindIt() {
    inbox.handle(
        List.of(keyed("a", "not json"), keyed("a", "{\"id\":\"next\"}")),
        Data.class,
        data -> handled.add(data.id()));

    assertThat(handled).containsExactly("next");
    assertThat(kafka.records()).hasSize(1);
  }

  @Test
  void aBatchIsHandledAtOnceAndAfterAnOutageAgain() {
    inbox.handleTogether(
        List.of(keyed("a", "{\"id\":\"a\"}"), keyed("x", "not json"), keyed("b", "{\"id\":\"b\"}")),
        Data.class,
        events -> {
          handled.add(events.stream().map(event -> event.data().id()).toList().toString());
          if (handled.size() == 1) {
            throw new MongoTimeoutException("down");
          }
        });

    assertThat(handled).containsExactly("[a, b]", "[a, b]");
    assertThat(kafka.records()).hasSize(1);
  }

  @Test
  void ofABatchThatFailsOnlyTheEventAtFaultIsBuried() {
    inbox.handleTogether(
        Stream.of("a", "bad", "b").map(id -> keyed(id, "{\"id\":\"" + id + "\"}")).toList(),
        Data.class,
        events -> {
          List<String> ids = events.stream().map(event -> event.data().id()).toList();
          if (ids.contains("bad")) {
            throw new IllegalArgumentException("it can never be used");
          }
          handled.addAll(ids);
        });

    assertThat(handled).containsExactly("a", "b");
    assertThat(kafka.records())
        .singleElement()
        .satisfies(letter -> assertThat(letter.key()).asString(UTF_8).isEqualTo("bad"));
  }

  @ParameterizedTest
  @Timeout(30)
  @CsvSource({"14,1", "121,1", "17419,1", "11000,5"})
  void aWriteThatTheStoreWillNeverTakeIsGivenUp(int code, int tries) {
    inbox.handle(
        List.of(keyed("a", "{\"id\":\"bad\"}"), keyed("a", "{\"id\":\"next\"}")),
        Data.class,
        data -> {
          handled.add(data.id());
          if (data.id().equals("bad")) {
            throw writeError(code);
          }
        });

    assertThat(handled).hasSize(tries + 1).endsWith("next");
    assertThat(kafka.records()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {11602, 14031, 11000})
  void aFailoverAFullDiskOrALostRaceLosesNoEvent(int code) {
    inbox.handle(
        List.of(record("{\"id\":\"a\"}")),
        Data.class,
        data -> {
          handled.add(data.id());
          if (handled.size() < 3) {
            throw writeError(code);
          }
        });

    assertThat(handled).hasSize(3);
    assertThat(kafka.records()).isEmpty();
  }

  private static MongoWriteException writeError(int code) {
    return new MongoWriteException(
        new WriteError(code, "refused", new BsonDocument()), new ServerAddress(), Set.of());
  }

  private static ConsumerRecord<byte[], byte[]> keyed(String key, String value) {
    return new ConsumerRecord<>(Topics.ORDERS, 0, 7, bytes(key), bytes(value));
  }

  private static ConsumerRecord<byte[], byte[]> record(String value) {
    return keyed(null, value);
  }

  private static byte[] bytes(String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }
}
