package dev.mizan.data.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PollPacerTest {
  private final BlockingQueue<Runnable> pollingThread = new LinkedBlockingQueue<>();
  private final KafkaConsumer<?, ?> consumer =
      fake(
          KafkaConsumer.class,
          action ->
              Uni.createFrom()
                  .item(() -> ((Function<?, ?>) action).apply(null))
                  .runSubscriptionOn(pollingThread::add));
  private final PollPacer pacer =
      new PollPacer(
          fake(
              KafkaClientService.class,
              channel -> channel.equals("orders") ? List.of(consumer) : List.of()));

  @Test
  void restsTakeTurnsWithPollsForAsLongAsTheHandlerWorks() {
    pacer.during(
        "orders",
        () -> {
          for (int turn = 0; turn < 3; turn++) {
            assertThat(pollingThread).hasSize(1);
            pollingThread.remove().run();
          }
        });

    pollingThread.remove().run();
    assertThat(pollingThread).isEmpty();
  }

  @Test
  void aHandlerThatFailsEndsTheRestsToo() {
    assertThatThrownBy(
            () ->
                pacer.during(
                    "orders",
                    () -> {
                      throw new IllegalStateException("stopping");
                    }))
        .hasMessage("stopping");

    pollingThread.remove().run();
    assertThat(pollingThread).isEmpty();
  }

  private static <T> T fake(Class<T> type, Function<Object, Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answer.apply(arguments[0])));
  }
}
