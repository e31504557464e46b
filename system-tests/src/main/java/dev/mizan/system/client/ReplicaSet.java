package dev.mizan.system.client;

import dev.mizan.testkit.http.Wait;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** Real MongoDB servers with their default time-outs. They end with this JVM. */
public final class ReplicaSet implements AutoCloseable {
  static final String NAME = "mizan";

  private static @Nullable ReplicaSet single;

  private final List<Mongod> members;
  private final @Nullable StoreLink link;

  /**
   * The address of one server for all of this JVM's tests, where -Dmizan.mongod names the program.
   */
  public static synchronized Optional<String> forTests() {
    String mongod = System.getProperty("mizan.mongod", "");
    if (single == null && !mongod.isEmpty()) {
      single = ofOne(Path.of(mongod), Launch.freshFolder("mongodb"));
    }
    return Optional.ofNullable(single).map(ReplicaSet::url);
  }

  public static ReplicaSet ofOne(Path mongod, Path folder) {
    return new ReplicaSet(mongod, folder, 1, null);
  }

  /** Three members. Returns once it has a primary. */
  public ReplicaSet(Path mongod, Path folder) {
    this(mongod, folder, 3, null);
  }

  /** The same, at the far end of a link. */
  public ReplicaSet(Path mongod, Path folder, @Nullable StoreLink link) {
    this(mongod, folder, 3, link);
  }

  private ReplicaSet(Path mongod, Path folder, int size, @Nullable StoreLink link) {
    this.link = link;
    members =
        IntStream.rangeClosed(1, size)
            .mapToObj(number -> new Mongod(mongod, folder, "mongod-" + number, link))
            .toList();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> members.forEach(Mongod::kill)));
    Wait.until("every mongod answers", () -> members.stream().allMatch(Mongod::answers));
    List<Document> hosts =
        IntStream.range(0, members.size())
            .mapToObj(i -> new Document("_id", i).append("host", members.get(i).address()))
            .toList();
    members
        .get(0)
        .run(new Document("replSetInitiate", new Document("_id", NAME).append("members", hosts)));
    awaitWhole();
  }

  public String url() {
    return members.stream()
        .map(Mongod::address)
        .collect(Collectors.joining(",", "mongodb://", "/?replicaSet=" + NAME));
  }

  public List<Mongod> members() {
    return members;
  }

  public Mongod primary() {
    awaitWhole();
    return members.stream().filter(Mongod::isPrimary).findFirst().orElseThrow();
  }

  /** Kills the primary, and starts it again once another has taken over. */
  public void failOver() {
    Mongod old = primary();
    old.kill();
    bringBackAfterAnElection(old);
  }

  /**
   * Lets the primary take writes that reach nobody else while {@code meanwhile} runs, and then
   * makes the set go on without them. A primary stays one for ten seconds after it is left alone.
   */
  public void loseWritesMadeDuring(Runnable meanwhile) {
    Mongod old = primary();
    List<Mongod> others = members.stream().filter(member -> !member.equals(old)).toList();
    others.forEach(Mongod::kill);
    try {
      meanwhile.run();
    } finally {
      old.kill();
      others.forEach(Mongod::start);
      bringBackAfterAnElection(old);
    }
  }

  public Optional<StoreLink> link() {
    return Optional.ofNullable(link);
  }

  /** How many requests the primary has had, of every sort. */
  public long requests() {
    return primary()
        .run(new Document("serverStatus", 1))
        .get("network", Document.class)
        .get("numRequests", Number.class)
        .longValue();
  }

  /** How often a member has dropped writes. */
  public long rollbacks() {
    return members.stream().mapToLong(Mongod::rollbacks).sum();
  }

  public void awaitWhole() {
    Wait.until(
        "the replica set has a primary and all its secondaries",
        () ->
            members.stream().anyMatch(Mongod::isPrimary)
                && members.stream().filter(Mongod::isSecondary).count() == members.size() - 1);
  }

  @Override
  public void close() {
    members.forEach(Mongod::close);
  }

  private void bringBackAfterAnElection(Mongod old) {
    Wait.until(
        "another member is the primary",
        () -> members.stream().anyMatch(member -> !member.equals(old) && member.isPrimary()));
    old.start();
    awaitWhole();
  }
}
