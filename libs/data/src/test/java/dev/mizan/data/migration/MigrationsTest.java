package dev.mizan.data.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.mongodb.MongoInterruptedException;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2027-01-01T00:00:00Z");
  private final List<Object> done = new CopyOnWriteArrayList<>();

  @Test
  void eachIsAppliedOnceInOrderAndRecorded() {
    assertThat(replica(step(5), step(2)).applyPending()).isTrue();
    assertThat(replica(step(9), step(5), step(2)).applyPending()).isTrue();

    assertThat(done).containsExactly(2, 5, 9);
    assertThat(database.getCollection("migrations").find().into(new ArrayList<>()))
        .extracting(record -> record.get("description"))
        .containsExactlyInAnyOrder("Step 2", "Step 5", "Step 9");
    assertThat(replica(step(2)).unknown()).containsExactly(5, 9);
  }

  @Test
  void oneThatFailsIsBegunAgainAndHoldsBackTheLaterOnes() {
    Migration broken = new TestMigration(2, () -> Integer.parseInt("two"));
    assertThatThrownBy(replica(step(1), broken, step(3))::applyPending)
        .hasMessage("Migration 2 failed")
        .hasCauseInstanceOf(NumberFormatException.class);
    assertThat(done).containsExactly(1);

    assertThat(replica(step(1), step(2), step(3)).applyPending()).isTrue();
    assertThat(done).containsExactly(1, 2, 3);
  }

  @Test
  void replicasThatStartTogetherApplyEachOnce() {
    Stream.generate(() -> replica(step(1), step(2)))
        .limit(8)
        .map(
            replica ->
                CompletableFuture.runAsync(
                    () -> await().until(replica::applyPending), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(done).containsExactly(1, 2);
  }

  @Test
  void aRivalTakesOverOnlyFromAHolderWhoseHeartbeatHasStopped() {
    MigrationLock holder = new MigrationLock(database, clock);
    assertThat(holder.tryAcquire()).isTrue();
    Migrations rival = replica(step(1));
    assertThat(rival.applyPending()).isFalse();

    clock.advance(MigrationLock.LEASE);
    assertThat(holder.renew()).isTrue();
    assertThat(rival.applyPending()).isFalse();
    assertThat(done).isEmpty();

    clock.advance(MigrationLock.LEASE);
    assertThat(rival.applyPending()).isTrue();
    assertThat(done).containsExactly(1);
    assertThat(holder.renew()).isFalse();
  }

  @Test
  void aHolderThatLostTheLockStopsAndRecordsNothing() {
    Runnable overtaken =
        () -> {
          try {
            database
                .getCollection("deployment")
                .updateOne(Filters.eq("migration-lock"), Updates.set("holder", "another"));
            new CountDownLatch(1).await();
          } catch (InterruptedException | MongoInterruptedException stopped) {
            done.add("stopped");
          }
        };

    assertThat(replica(new TestMigration(1, overtaken)).applyPending()).isFalse();

    await().until(() -> done.contains("stopped"));
    assertThat(database.getCollection("migrations").countDocuments()).isZero();
    assertThat(
            database.getCollection("deployment").countDocuments(new Document("holder", "another")))
        .isOne();
  }

  @Test
  void twoWithOneNumberAreRefused() {
    assertThatThrownBy(() -> replica(step(1), step(1))).hasMessageContaining("the number 1");
  }

  private Migration step(int number) {
    return new TestMigration(number, () -> done.add(number));
  }

  private Migrations replica(Migration... migrations) {
    return new Migrations(database, clock, List.of(migrations));
  }
}
