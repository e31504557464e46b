package dev.mizan.system.bench;

import dev.mizan.system.client.Flags;
import dev.mizan.system.client.Freezable;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures this build beside another checkout, such as the released one. */
public final class Comparison {
  private static final int CONNECTIONS = 8;
  private static final int WARMING_QUOTES = 100_000;
  private static final Duration AT_FIRST = Duration.ofSeconds(20);
  private static final Duration WARMING_CHECKOUTS = Duration.ofSeconds(60);
  private static final int TURNS = 3;

  private final Report report = new Report();
  private final Path release;
  private final boolean withQuotes;

  private Comparison(Path release, boolean withQuotes) {
    this.release = release;
    this.withQuotes = withQuotes;
  }

  /** Takes the other checkout, and then the options. */
  public static void main(String[] args) {
    Flags flags = new Flags(List.of(args).subList(1, args.length), "--mongod", "--only");
    Optional<String> only = flags.text("--only");
    if (!only.orElse("checkouts").equals("checkouts")) {
      throw new IllegalArgumentException("--only must be checkouts");
    }
    Comparison comparison = new Comparison(Path.of(args[0]), only.isEmpty());
    Optional<Path> mongod = flags.text("--mongod").map(Path::of);
    if (mongod.isEmpty()) {
      comparison.run(null);
      return;
    }
    try (ReplicaSet mongodb =
        ReplicaSet.ofOne(mongod.get(), Launch.freshFolder("compare-mongodb"))) {
      comparison.run(mongodb);
    }
  }

  private void run(@Nullable ReplicaSet mongodb) {
    String url = mongodb == null ? null : mongodb.url();
    try (Contender own = new Contender(Launch.home(), "compare-own", url);
        Contender other = new Contender(release, "compare-other", url)) {
      if (withQuotes) {
        newReplicas(own, other);
      } else {
        own.start();
      }
      other.start();
      warmQuotes(own, other);
      if (withQuotes) {
        report.atLeast(
            "warm quotes, this build / the release", share(own, other, "warm quotes"), 0.95);
      }
      checkouts(own, other, mongodb);
      if (withQuotes) {
        otherSegments(own, other);
      }
      frozenStore(own, mongodb == null ? own.part("store") : mongodb.primary());
    }
    report.printTargets();
  }

  /** Each has the machine to itself. It leaves this build running. */
  private void newReplicas(Contender own, Contender other) {
    other.start();
    Measure theirs = other.quote().excusingOutages().run(CONNECTIONS, AT_FIRST);
    other.stop();
    double seconds = own.start();
    Measure ours = own.quote().excusingOutages().run(CONNECTIONS, AT_FIRST);
    report.atMost("seconds until the sandbox is ready", seconds, 45);
    compare("quotes in the first 20 s", List.of(ours, theirs), 3);
  }

  private static void warmQuotes(Contender... contenders) {
    Stream.of(contenders)
        .forEach(
            each -> Measure.repeat(CONNECTIONS, WARMING_QUOTES, each.quote().excusingOutages()));
  }

  private void checkouts(Contender own, Contender other, @Nullable ReplicaSet mongodb) {
    Rush ours = own.shop().checkouts(1);
    Rush theirs = other.shop().checkouts(1);
    Stream.of(ours, theirs).forEach(rush -> rush.run(WARMING_CHECKOUTS));
    compare("checkouts", Rush.sideBySide(TURNS, ours, theirs), 5);
    if (mongodb != null) {
      report.atMost("round trips a checkout", ours.roundTrips(mongodb), 10);
    }
    ProcessorTime.of(own.parts(), ours)
        .forEach((part, micros) -> report.processorTime(part + ", this build", micros));
    ProcessorTime.of(other.parts(), theirs)
        .forEach((part, micros) -> report.processorTime(part + ", the release", micros));

    List<Measure> both =
        Rush.sideBySide(
            TURNS, own.shop().checkoutsWithoutRules(1), own.shop().checkoutsWithoutRules(64));
    report.measure("checkouts without rules, one coupon", both.get(0));
    report.measure("checkouts without rules, 64 coupons", both.get(1));
    report.atLeast(
        "checkouts on one coupon / on 64", both.get(0).rate() / both.get(1).rate(), 0.70);
  }

  /** The other build stays as it is, and so shows how the machine has drifted. */
  private void otherSegments(Contender own, Contender other) {
    double without = share(own, other, "quotes before segments");
    own.shop().promoteToOtherSegments(10_000);
    // So many edits make the JIT throw away much of what it had compiled.
    warmQuotes(own);
    report.atLeast(
        "quotes with 10,000 for other segments / without",
        share(own, other, "quotes with 10,000 for other segments") / without,
        0.85);
  }

  private double share(Contender own, Contender other, String what) {
    Measure.warmUp(CONNECTIONS, Duration.ofSeconds(30), own.quote(), other.quote());
    List<Measure> both = Measure.sideBySide(CONNECTIONS, 15, own.quote(), other.quote());
    report.measure(what, both.get(0));
    report.measure("  the release beside it", both.get(1));
    return both.get(0).rate() / both.get(1).rate();
  }

  private void frozenStore(Contender own, Freezable store) {
    store.freeze();
    try {
      report.atMost(
          "seconds until a frozen store gives its 503", own.shop().secondsUntilRefused(), 5);
    } finally {
      store.resume();
    }
  }

  private void compare(String what, List<Measure> both, double target) {
    report.measure(what + ", this build", both.get(0));
    report.measure(what + ", the release", both.get(1));
    report.atLeast(
        what + ", this build / the release", both.get(0).rate() / both.get(1).rate(), target);
  }
}
