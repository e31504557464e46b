package dev.mizan.pricing.cart;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.testkit.service.ServiceEnvironment;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class CartsTest {
  @Inject Carts carts;

  @BeforeEach
  void forgetAll() {
    carts.deleteAll();
  }

  @Test
  void racingEditsOfDifferentLinesAreAllKept() {
    CompletableFuture.allOf(
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        CompletableFuture.runAsync(
                            () -> carts.setQuantity("ann", "v" + i, 1),
                            work -> new Thread(work).start()))
                .toArray(CompletableFuture<?>[]::new))
        .join();

    assertThat(carts.read("ann").items()).hasSize(12);
    assertThat(carts.read("ann").revision()).isEqualTo(12);
  }

  @Test
  void anOrdersGoodsLeaveTheCartThatNamesItOnce() {
    carts.link("ann", carts.replace("ann", Map.of("a", 5, "b", 1)), "o1");
    carts.setQuantity("ann", "c", 1);
    Map<String, Long> bought = Map.of("a", 2L, "b", 3L, "gone", 1L);

    carts.takeOut("ann", "another", bought);
    carts.takeOut("ann", "o1", bought);
    carts.takeOut("ann", "o1", bought);

    assertThat(carts.read("ann").items())
        .containsExactly(new StoredCart.Entry("a", 3), new StoredCart.Entry("c", 1));
  }

  @Test
  void theGoodsOfAnEarlierOrderLeaveOnceAndTheLatestOrderStays() {
    carts.link("ann", carts.replace("ann", Map.of("b", 1)), "o1");
    carts.link("ann", carts.replace("ann", Map.of("a", 1)), "o2");
    carts.replace("ann", Map.of("b", 3));

    carts.takeOut("ann", "o1", Map.of("b", 1L));
    carts.takeOut("ann", "o1", Map.of("b", 1L));

    assertThat(carts.read("ann").items()).containsExactly(new StoredCart.Entry("b", 2));
    assertThat(carts.read("ann").unpaidOrderId()).isEqualTo("o2");
  }

  @Test
  void anEditKeepsTheLinksThatCheckoutMadeAndTheOrderOfTheLines() {
    carts.setQuantity("ann", "b", 1);
    carts.setQuantity("ann", "a", 1);
    carts.mongoCollection().updateOne(Filters.eq("ann"), Updates.set("unpaidOrderId", "o1"));

    StoredCart cart = carts.setQuantity("ann", "b", 5);

    assertThat(cart.items())
        .containsExactly(new StoredCart.Entry("b", 5), new StoredCart.Entry("a", 1));
    assertThat(cart.unpaidOrderId()).isEqualTo("o1");
    assertThat(carts.replace("ann", Map.of()).unpaidOrderId()).isEqualTo("o1");
  }
}
