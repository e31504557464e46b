package dev.mizan.web.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.mizan.engine.input.Shop;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.FakeReplica.State;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.client.Tokens;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class ServiceClientTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final Vertx vertx = Vertx.vertx();
  private final ShopHeader shop =
      new ShopHeader(new Shop(Currency.getInstance("ILS"), ZoneId.of("Asia/Jerusalem")));
  private final FakeReplica first = new FakeReplica(vertx, "first");
  private final FakeReplica second = new FakeReplica(vertx, "second");

  @AfterEach
  void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @ParameterizedTest
  @EnumSource(names = {"STARTING", "FROZEN", "GONE"})
  void aCallMovesToTheReplicaThatAnswers(State trouble) {
    first.state = trouble;

    assertThat(call(client(first, second)).join()).isEqualTo("second");
    assertThat(first.calls).hasValue(1);
  }

  @Test
  void silentReplicasAreNotWaitedForOneAfterTheOther() {
    first.state = State.FROZEN;
    second.state = State.FROZEN;

    assertThatThrownBy(call(client(first, second))::join)
        .hasMessageContaining("The loyalty service is not available");
    assertThat(first.calls.get() + second.calls.get()).isOne();
  }

  @Test
  void eachCallTriesEveryReplicaTwiceHoweverCallsInterleave() {
    first.state = State.GONE;
    second.state = State.GONE;
    ServiceClient client = client(first, second);

    for (CompletableFuture<String> each : Stream.generate(() -> call(client)).limit(10).toList()) {
      assertThatThrownBy(each::join).hasMessageContaining("is not available");
    }
    assertThat(first.calls).hasValue(20);
    assertThat(second.calls).hasValue(20);
  }

  @Test
  void aReplicaThatFailedGetsNoCallUntilItIsReady() {
    ServiceClient client = client(first, second);
    first.state = State.GONE;
    call(client).join();

    first.state = State.STARTING;
    // Twelve probes take longer than a failure alone keeps it out.
    await().until(() -> call(client).join().equals("second") && first.probes.get() > 12);
    assertThat(first.calls).hasValue(1);

    first.state = State.WELL;
    await().until(() -> call(client).join().equals("first"));
  }

  @Test
  void aBusyReplicaThatIsReadyIsWaitedFor() {
    first.state = State.BUSY;
    CompletableFuture<String> answer = call(client(first));

    await().until(() -> first.probes.get() > 4);
    first.answerTheWaitingCall();

    assertThat(answer.join()).isEqualTo("first");
    assertThat(first.calls).hasValue(1);
  }

  @Test
  void aCallerThatStoodStillDoesNotBlameItsNeighbour() {
    ServiceClient client = client(first);
    CompletableFuture<CompletableFuture<String>> answer = new CompletableFuture<>();

    vertx.runOnContext(
        loop -> {
          answer.complete(call(client));
          LockSupport.parkNanos(TIMEOUT.plusMillis(300).toNanos());
        });

    assertThat(answer.join().join()).isEqualTo("first");
  }

  @Test
  void aReplicaInAnotherZoneIsReportedAndOneInAnotherCurrencyIsNotBelievedEither() {
    first.shop = "v3 ILS Asia/Jerusalem";
    assertThat(call(client(first)).join()).isEqualTo("first");
    assertThat(shop.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);

    first.shop = "v3 ILS Europe/Paris";
    assertThat(call(client(first)).join()).isEqualTo("first");
    assertThat(shop.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
    assertThat(shop.call().getData().orElseThrow())
        .containsEntry("The loyalty service", "v3 ILS Europe/Paris");

    first.shop = "v3 USD Asia/Jerusalem";
    assertThatThrownBy(call(client(first))::join).hasMessageContaining("is not available");
    assertThat(call(client(first, second)).join()).isEqualTo("second");
  }

  @Test
  void aReplicaOfAnotherFormatIsNotBelieved() {
    first.shop = "ILS Asia/Jerusalem";

    assertThatThrownBy(call(client(first))::join).hasMessageContaining("is not available");
  }

  @ParameterizedTest
  @CsvSource({"400,500,0", "413,413,0", "422,500,0", "500,500,1"})
  void aRequestThatCannotBeHandledIsNoOutageAndShunsNoReplica(int status, int told, int others) {
    ServiceClient client = clientOfBothWithTheFirstInTurn();
    first.status = status;
    second.status = status;

    assertThatThrownBy(call(client)::join)
        .cause()
        .isInstanceOfSatisfying(
            ApiError.class, error -> assertThat(error.status()).isEqualTo(told));
    assertThat(first.calls).hasValue(1);
    assertThat(second.calls).hasValue(others);

    first.status = 200;
    second.status = 200;
    assertThat(List.of(call(client).join(), call(client).join()))
        .containsExactly("second", "first");
  }

  @ParameterizedTest
  @CsvSource({"409,first", "500,first", "503,second"})
  void anotherReplicaIsAskedAndOnlyOneThatIsDownIsShunned(int status, String later) {
    ServiceClient client = clientOfBothWithTheFirstInTurn();
    first.status = status;
    assertThat(call(client).join()).isEqualTo("second");

    first.status = 200;
    assertThat(List.of(call(client).join(), call(client).join())).containsExactly("second", later);
  }

  /** A replica is shunned until it has answered once. */
  private ServiceClient clientOfBothWithTheFirstInTurn() {
    ServiceClient client = client(first, second);
    await().until(() -> call(client).join().equals("first"));
    await().until(() -> call(client).join().equals("second"));
    first.calls.set(0);
    second.calls.set(0);
    return client;
  }

  private static CompletableFuture<String> call(ServiceClient client) {
    return client.get("/internal/v1/name", String.class).subscribeAsCompletionStage();
  }

  private ServiceClient client(FakeReplica... replicas) {
    List<URI> urls = Stream.of(replicas).map(replica -> replica.url).toList();
    ServiceToken token = new ServiceToken(new FixedIssuer());
    return new ServiceClient(
        "loyalty",
        Replicas.listed(urls),
        new ServiceClient.Line(vertx, new Connections(vertx, TIMEOUT), token, shop, TIMEOUT));
  }

  private static final class FixedIssuer implements OidcClient {
    @Override
    public Uni<Tokens> getTokens(Map<String, String> parameters) {
      return Uni.createFrom().item(new Tokens("token", null, null, null, null, null, "pricing"));
    }

    @Override
    public Uni<Tokens> refreshTokens(String token, Map<String, String> parameters) {
      return getTokens(parameters);
    }

    @Override
    public Uni<Boolean> revokeAccessToken(String token, Map<String, String> parameters) {
      return Uni.createFrom().item(true);
    }

    @Override
    public void close() {}
  }
}
