package dev.mizan.data.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.data.admin.HistoryEntry;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Weighed;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.binding.Binder;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
  record Tag(String code, @Default("0") int count) implements Body {}

  private static final Kind<Tag> KIND =
      new Kind<>("tag", Tag.class, tag -> List.of(new Unique("code", tag.code(), "code")));

  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Registry here = replica();
  private final Registry there = replica();
  private final Definitions<Tag> mine = here.open(KIND);
  private final Definitions<Tag> theirs = there.open(KIND);

  @Test
  void aWriteShowsAtOnceHereAndAtTheNextPollThere() {
    var byCode = theirs.index(tag -> List.of(tag.code()), stored -> stored, Stored::id);
    there.catchUp();
    Stored<Tag> tag = mine.create(new Tag("A", 0), "ann");
    assertThat(mine.snapshot()).containsEntry(tag.id(), tag);
    there.catchUp();
    var before = byCode.snapshot();
    assertThat(before.one("A")).isEqualTo(tag);

    mine.update(tag.id(), present -> new Tag("B", 0), "ann");
    there.catchUp();
    assertThat(byCode.snapshot().all("A")).isEmpty();
    assertThat(byCode.snapshot().all("B")).hasSize(1);
    assertThat(before.one("A")).isEqualTo(tag);

    mine.delete(tag.id(), present -> {}, "ann");
    there.catchUp();
    assertThat(theirs.snapshot()).isEmpty();
    assertThat(byCode.snapshot().all("B")).isEmpty();
  }

  @Test
  void anEditReloadsNothingElse() {
    mine.saveAll(Map.of("a", new Tag("A", 0), "b", new Tag("B", 0)), "ann");
    there.catchUp();
    Stored<Tag> untouched = theirs.snapshot().get("b");
    mine.save("a", present -> new Tag("A", 1), "ann");
    there.catchUp();
    assertThat(theirs.snapshot().get("b")).isSameAs(untouched);
    assertThat(theirs.snapshot().get("a").value().count()).isEqualTo(1);
  }

  @Test
  void aWriterThatDiesBeforeReportingIsStillSeen() {
    there.catchUp();
    new ChangeFeed(database).announce("tag", List.of("a"), null);
    there.catchUp();
    new DefinitionStore(database)
        .advance(
            List.of(),
            List.of(
                new DefinitionDocument(
                    "tag/a",
                    1,
                    "tag",
                    "a",
                    1,
                    clock.instant(),
                    clock.instant(),
                    "ann",
                    "{\"code\":\"A\"}")));
    there.catchUp();
    assertThat(theirs.snapshot().get("a").value()).isEqualTo(new Tag("A", 0));
  }

  @Test
  void aReplicaThatTheRingHasLappedReadsEverythingAgain() {
    there.catchUp();
    mine.save("a", present -> new Tag("A", 0), "ann");
    ChangeFeed feed = new ChangeFeed(database);
    for (int i = 0; i < ChangeFeed.SLOTS + 5; i++) {
      feed.announce("other", List.of(), 0L);
    }
    there.catchUp();
    assertThat(theirs.snapshot()).containsKey("a");
  }

  @Test
  void racingEditsAllCount() throws Exception {
    mine.save("a", present -> new Tag("A", 0), "ann");
    race(20, side -> side.update("a", present -> new Tag("A", present.value().count() + 1), "ann"));
    assertThat(mine.require("a").value().count()).isEqualTo(20);
    assertThat(mine.revisions("a", Long.MAX_VALUE, 100)).hasSize(21);
  }

  @Test
  void exactlyOneOfManyRacersGetsACode() throws Exception {
    assertThat(race(16, side -> side.create(new Tag("ONLY", 0), "ann"))).isEqualTo(1);
  }

  @Test
  void aCodeIsFreeOnceItsOwnerDropsIt() {
    mine.save("a", present -> new Tag("A", 0), "ann");
    assertThatThrownBy(() -> theirs.save("b", present -> new Tag("A", 0), "bob"))
        .hasMessage("The code A is taken");
    mine.save("a", present -> new Tag("Z", 0), "ann");
    theirs.save("b", present -> new Tag("A", 0), "bob");
    theirs.delete("b", present -> {}, "bob");
    assertThat(mine.save("a", present -> new Tag("A", 0), "ann").version()).isEqualTo(3);
  }

  @Test
  void aClaimWhoseWriterDiedRunsOut() {
    new UniqueClaims(database, clock)
        .take(
            List.of(new UniqueClaims.Wish(new Unique("code", "A", "code"), "dead", 1, null)),
            owner -> null);
    assertThatThrownBy(() -> mine.create(new Tag("A", 0), "ann")).isInstanceOf(ApiError.class);
    clock.advance(UniqueClaims.LEASE);
    assertThat(mine.create(new Tag("A", 0), "ann").version()).isEqualTo(1);
  }

  @Test
  void aTakenCodeStopsTheWholeBatchAndLocksNothing() {
    mine.save("a", present -> new Tag("A", 0), "ann");
    assertThatThrownBy(
            () -> mine.saveAll(Map.of("b", new Tag("B", 0), "c", new Tag("A", 0)), "ann"))
        .isInstanceOf(ApiError.class);
    here.catchUp();
    assertThat(mine.snapshot()).containsOnlyKeys("a");
    assertThat(mine.save("d", present -> new Tag("B", 0), "ann").version()).isEqualTo(1);
  }

  @Test
  void savingTheSameAgainInBulkChangesNothing() {
    Map<String, Tag> tags = Map.of("a", new Tag("A", 0));
    Map<String, Stored<Tag>> first = mine.saveAll(tags, "ann");
    clock.advance(Duration.ofHours(1));
    assertThat(mine.saveAll(tags, "bob")).isEqualTo(first);
  }

  @Test
  void historyOutlivesDeletionAndPages() {
    mine.save("a", present -> new Tag("A", 0), "ann");
    mine.save("a", present -> new Tag("A", 1), "bob");
    mine.delete("a", present -> {}, "cy");
    var first = HistoryEntry.page(mine, "a", new PageQuery(null, 2), null);
    assertThat(first.data())
        .extracting(entry -> entry.action() + " " + entry.by() + entry.changed())
        .containsExactly("DELETED cy[]", "UPDATED bob[count]");
    assertThat(first.data().get(1).before()).isEqualTo(new Tag("A", 0));
    var second = HistoryEntry.page(mine, "a", new PageQuery(first.page().next(), 2), null);
    assertThat(second.data())
        .extracting(HistoryEntry::action)
        .containsExactly(HistoryEntry.Action.CREATED);
    assertThat(second.page().next()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1|not JSON", "1|{\"count\": \"many\"}", "99|{\"code\": \"B\"}"})
  void oneThatCannotBeReadIsSetAsideAndCanBeDeleted(int format, String body) {
    new DefinitionStore(database)
        .advance(
            List.of(),
            List.of(
                new DefinitionDocument(
                    "tag/bad",
                    format,
                    "tag",
                    "bad",
                    1,
                    clock.instant(),
                    clock.instant(),
                    "ann",
                    body)));
    mine.save("good", present -> new Tag("A", 0), "ann");
    there.catchUp();
    assertThat(theirs.snapshot()).containsOnlyKeys("good");
    assertThat(there.setAside()).containsExactly("tag/bad");
    assertThatThrownBy(() -> mine.require("bad")).hasMessageContaining("cannot be read");

    mine.delete("bad", present -> {}, "ann");

    there.catchUp();
    assertThat(there.setAside()).isEmpty();
    assertThatThrownBy(() -> mine.require("bad")).hasMessage("There is no tag bad");
  }

  @Test
  void oneThatCannotBeCompiledLeavesEveryIndexUntilItIsMended() {
    var byCode = theirs.index(tag -> List.of(tag.code()), stored -> stored, Stored::id);
    var shares = theirs.index(tag -> List.of(10 / tag.count()), stored -> stored, Stored::id);
    mine.saveAll(Map.of("a", new Tag("A", 0), "b", new Tag("B", 5)), "ann");
    there.catchUp();
    assertThat(there.setAside()).containsExactly("tag/a");
    assertThat(byCode.snapshot().all("A")).isEmpty();
    assertThat(shares.snapshot().all(2)).hasSize(1);

    mine.update("a", present -> new Tag("A", 5), "ann");
    there.catchUp();
    assertThat(there.setAside()).isEmpty();
    assertThat(shares.snapshot().all(2)).hasSize(2);
  }

  record Vat(@Default("18") int percent) implements Body {}

  @Test
  void unreadableSettingsAreNeverTakenForTheDefaults() {
    Kind<Vat> kind = new Kind<>("settings", Vat.class);
    Binder binder = new Binder(new Shop(Currency.getInstance("ILS"), ZoneOffset.UTC));
    Setting<Vat> written = new Setting<>(kind, here, binder);
    written.update(present -> new Vat(7), "ann");
    written.update(present -> new Vat(8), "ann");
    database
        .getCollection("definitions")
        .updateOne(Filters.eq("settings/shop"), Updates.set("body", "?"));
    Setting<Vat> restarted = new Setting<>(kind, there, binder);
    there.catchUp();
    assertThatThrownBy(restarted::current).hasMessageContaining("cannot be read");

    restarted.update(Stored::value, "ann");

    assertThat(restarted.current().value()).isEqualTo(new Vat(7));
  }

  @Test
  void theWriteThatWouldPassTheCeilingIsRefusedUntilRoomIsMade() {
    Definitions<Tag> two =
        new Registry(
                database,
                new Binder(new Shop(Currency.getInstance("ILS"), ZoneOffset.UTC)),
                clock,
                (64L << 20) + 3 * Weighed.USUAL_BYTES)
            .open(KIND);
    mine.saveAll(Map.of("a", new Tag("A", 0), "b", new Tag("B", 0)), "ann");

    assertThatThrownBy(() -> two.create(new Tag("C", 0), "ann"))
        .hasMessageContaining("would need a heap of about 68 MiB");
    two.update("a", present -> new Tag("A", 1), "ann");
    two.delete("b", present -> {}, "ann");
    two.create(new Tag("C", 0), "ann");
    assertThat(two.snapshot()).hasSize(2);
  }

  /** Returns how many were not refused. */
  private int race(int racers, Consumer<Definitions<Tag>> write) throws Exception {
    AtomicInteger passed = new AtomicInteger();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int i = 0; i < racers; i++) {
      Definitions<Tag> side = i % 2 == 0 ? mine : theirs;
      tasks.add(
          () -> {
            try {
              write.accept(side);
              passed.incrementAndGet();
            } catch (ApiError refusal) {
              assertThat(refusal.code()).isEqualTo("CONFLICT");
            }
            return null;
          });
    }
    for (Future<Void> done : threads.invokeAll(tasks)) {
      done.get();
    }
    threads.shutdown();
    return passed.get();
  }

  private Registry replica() {
    return new Registry(
        database, new Binder(new Shop(Currency.getInstance("ILS"), ZoneOffset.UTC)), clock);
  }
}
