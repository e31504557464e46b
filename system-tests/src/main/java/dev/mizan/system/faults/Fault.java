package dev.mizan.system.faults;

import dev.mizan.system.audit.Service;
import dev.mizan.system.client.Freezable;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.StoreLink;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that goes wrong.
 *
 * @param target a service, Kafka, the embedded store, MongoDB or the network before it
 * @param replica which one, though in MongoDB it is always the primary; null for all
 * @param freeze how long it is frozen; null for a kill, which lasts until it has started again
 */
record Fault(String target, @Nullable Integer replica, @Nullable Duration freeze) {
  static final String STORE = "store";
  static final String MONGODB = "mongodb";
  static final String NETWORK = "network";

  /** Outlasts every lease and time-out, so its work is taken over before it wakes up. */
  private static final Duration LONG_FREEZE = Duration.ofSeconds(23);

  private static final Duration PRIMARY_ALONE = Duration.ofSeconds(7);
  private static final int ROUNDS = 5;

  static List<String> parts(String store) {
    return Stream.concat(Stream.of(Service.values()).map(Service::id), Stream.of("kafka", store))
        .toList();
  }

  /** A store or a Kafka that the sandbox was only pointed at is left alone. */
  static List<String> targetsIn(Sandbox sandbox) {
    return parts(STORE).stream().filter(target -> !sandbox.replicas(target).isEmpty()).toList();
  }

  /**
   * Each round hits every target once, by kills and freezes in turn. Two rounds hit one replica,
   * two hit all, and the fifth hits one, with long freezes.
   */
  static List<Fault> plan(List<String> targets, int count, Random random) {
    List<String> byParity = shuffled(targets, random);
    List<Fault> plan = new ArrayList<>();
    for (int round = 0; plan.size() < count; round++) {
      int phase = round % ROUNDS;
      for (String target : shuffled(targets, random)) {
        Integer replica = phase == 2 || phase == 3 ? null : random.nextInt(2);
        Duration freeze =
            phase == 4 ? LONG_FREEZE : Duration.ofMillis(3_000 + random.nextInt(2_000));
        boolean kill = (byParity.indexOf(target) + round) % 2 == 1;
        plan.add(new Fault(target, replica, kill ? null : freeze));
      }
    }
    return plan.subList(0, count);
  }

  private static List<String> shuffled(List<String> targets, Random random) {
    List<String> copy = new ArrayList<>(targets);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** No replica of something that a quote asks is left to answer. */
  boolean silencesAnotherService() {
    return freeze != null
        && replica == null
        && target.endsWith("-service")
        && !target.equals(Service.PRICING.id());
  }

  /** Returns what it did, once all is well again. */
  String inject(Sandbox sandbox, Runnable whileFrozen) {
    List<Part> all = sandbox.replicas(target);
    List<Part> struck = replica == null ? all : List.of(all.get(replica % all.size()));
    String names = struck.stream().map(Part::name).collect(Collectors.joining(" and "));
    if (freeze == null) {
      struck.forEach(Part::kill);
      struck.forEach(Part::awaitReady);
      return "killed " + names;
    }
    keepFrozen(struck, freeze, whileFrozen);
    return "froze " + names;
  }

  /** The same for MongoDB. Where all are killed, the primary goes last, and loses writes. */
  String inject(ReplicaSet mongodb) {
    if (freeze == null && replica == null) {
      mongodb.loseWritesMadeDuring(() -> Wait.pause(PRIMARY_ALONE));
      return "killed MongoDB's secondaries and then its primary";
    }
    if (freeze == null) {
      mongodb.failOver();
      return "killed MongoDB's primary";
    }
    keepFrozen(replica == null ? mongodb.members() : List.of(mongodb.primary()), freeze, () -> {});
    mongodb.awaitWhole();
    return replica == null ? "froze all of MongoDB" : "froze MongoDB's primary";
  }

  /** In place of a kill the link is cut, and in place of a freeze it loses the store's answers. */
  String inject(StoreLink link) {
    if (freeze == null) {
      link.cutDuring(() -> Wait.pause(replica == null ? LONG_FREEZE : PRIMARY_ALONE));
      return "cut the services off from MongoDB";
    }
    link.dropAnswersDuring(() -> Wait.pause(freeze));
    return "dropped MongoDB's answers";
  }

  private static void keepFrozen(
      List<? extends Freezable> struck, Duration span, Runnable meanwhile) {
    Instant end = Instant.now().plus(span);
    try {
      struck.forEach(Freezable::freeze);
      meanwhile.run();
      Wait.pause(Duration.between(Instant.now(), end));
    } finally {
      struck.forEach(Freezable::resume);
    }
  }
}
