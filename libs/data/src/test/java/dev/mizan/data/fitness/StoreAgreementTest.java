package dev.mizan.data.fitness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.migration.Migrations;
import dev.mizan.data.migration.TestMigration;
import dev.mizan.data.store.StoreOpened;
import dev.mizan.engine.input.Shop;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreAgreementTest {
  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at(Clock.systemUTC().instant().toString());
  private final List<StoreOpened> announced = new ArrayList<>();

  @Test
  void theCurrencyOfTheFirstStartIsTheOnlyOneWhileTheZoneMayChange() {
    started("ILS", "Asia/Jerusalem").require();
    started("ILS", "Europe/Paris").require();

    assertThatThrownBy(started("USD", "Asia/Tokyo")::require)
        .hasMessageContaining("MIZAN_CURRENCY is USD, and the stored amounts are in ILS");
    assertThat(database.getCollection("deployment").find().first())
        .containsEntry("currency", "ILS")
        .containsEntry("timeZone", "Europe/Paris");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, -2})
  void aClockThatJumpsIsUnfitAtOnceAndUntilItIsSetRight(int hours) {
    StoreAgreement agreement = started("ILS", "UTC");

    clock.advance(Duration.ofHours(hours));
    assertThatThrownBy(agreement::require).hasMessageContaining("clock");
    assertThat(agreement.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);

    clock.advance(Duration.ofHours(-hours));
    assertThat(agreement.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);
  }

  @Test
  void nothingIsServedOrStartedUntilTheMigrationsAreApplied() {
    AtomicBoolean works = new AtomicBoolean();
    StoreAgreement agreement =
        agreement("ILS", "UTC", new TestMigration(1, () -> assertThat(works).isTrue()));

    assertThatThrownBy(agreement::check).hasMessage("Migration 1 failed");
    assertThatThrownBy(agreement::require).hasMessageContaining("being migrated");
    assertThat(announced).isEmpty();

    works.set(true);
    agreement.check();
    agreement.check();
    agreement.require();
    assertThat(announced).hasSize(1);
  }

  @Test
  void dataOfANewerReleaseIsNeverOpened() {
    agreement("ILS", "UTC", new TestMigration(7, () -> {})).check();
    announced.clear();

    assertThatThrownBy(started("ILS", "UTC")::require)
        .hasMessageContaining("A newer release has migrated this database (migrations [7])");
    assertThat(announced).isEmpty();
  }

  @Test
  void dataInAnotherCurrencyIsNotMigrated() {
    started("ILS", "UTC");
    AtomicBoolean migrated = new AtomicBoolean();

    agreement("USD", "UTC", new TestMigration(1, () -> migrated.set(true))).check();

    assertThat(migrated).isFalse();
  }

  private StoreAgreement agreement(String currency, String zone, Migration... migrations) {
    return new StoreAgreement(
        database,
        new Shop(Currency.getInstance(currency), ZoneId.of(zone)),
        clock,
        Duration.ofHours(1),
        new Migrations(database, clock, List.of(migrations)),
        (StoreOpened event) -> {
          announced.add(event);
        });
  }

  private StoreAgreement started(String currency, String zone) {
    StoreAgreement agreement = agreement(currency, zone);
    assertThatThrownBy(agreement::require).hasMessageContaining("The store");
    agreement.check();
    return agreement;
  }
}
