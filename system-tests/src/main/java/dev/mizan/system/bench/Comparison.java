package dev.mizan.system.bench;

import dev.mizan.system.client.Flags;
import dev.mizan.system.client.Freezable;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures this build beside another checkout, such as the released one. */
public final class Comparison {
  private static final int CONNECTIONS = 8;
  private static final int WARMING_QUOTES = 100_000;
  private static final Duration AT_FIRST = Duration.ofSeconds(20);
  private static final Duration WARMING_CHECKOUTS = Duration.ofSeconds(60);
  private static final int TURNS = 3;
  private static final List<String> STAGES = List.of("quotes", "checkouts", "segments", "tools");

  private final Report report = new Report();
  private final Path release;
  private final List<String> stages;

  private Comparison(Path release, List<String> stages) {
    this.release = release;
    this.stages = stages;
  }

  /** Takes the other checkout, and then the options. */
  public static void main(String[] args) {
    Flags flags = new Flags(List.of(args).subList(1, args.length), "--mongod", "--only");
    List<String> stages = flags.text("--only").map(List::of).orElse(STAGES);
    if (!STAGES.containsAll(stages)) {
      throw new IllegalArgumentException("--only must be one of " + STAGES);
    }
    Comparison comparison = new Comparison(Path.of(args[0]), stages);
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
    if (stages.contains("quotes") || stages.contains("checkouts")) {
      try (Contender own = new Contender(Launch.home(), "compare-own", url, shop -> {});
          Contender other = new Contender(release, "compare-other", url, shop -> {})) {
        besideTheRelease(own, other, mongodb);
      }
    }
    if (stages.contains("segments")) {
      besideATwin("10,000 for other segments", shop -> shop.promoteToOtherSegments(10_000), url);
    }
    if (stages.contains("tools")) {
      besideATwin("merchant tools in use", Workload::useMerchantToolsElsewhere, url);
    }
    report.printTargets();
  }

  private void besideTheRelease(Contender own, Contender other, @Nullable ReplicaSet mongodb) {
    if (stages.contains("quotes")) {
      newReplicas(own, other);
    } else {
      own.start();
    }
    other.start();
    warmQuotes(own, other);
    if (stages.contains("quotes")) {
      compare("warm quotes", quotes(own, other), 0.95);
      ProcessorTime.of(own.parts(), own.quote(), CONNECTIONS)
          .forEach((part, micros) -> report.processorTime(part + ", a quote", micros));
    }
    if (stages.contains("checkouts")) {
      checkouts(own, other, mongodb);
      frozenStore(own, mongodb == null ? own.part("store") : mongodb.primary());
    }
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

  /** Two sandboxes of this build that differ in nothing else, so both meet the same machine. */
  private void besideATwin(String what, Consumer<Workload> more, @Nullable String mongodb) {
    try (Contender with = new Contender(Launch.home(), "compare-own", mongodb, more);
        Contender without = new Contender(Launch.home(), "compare-other", mongodb, shop -> {})) {
      with.start();
      without.start();
      warmQuotes(with, without);
      List<Measure> both = quotes(with, without);
      report.measure("quotes with " + what, both.get(0));
      report.measure("quotes without them", both.get(1));
      report.atLeast(
          "quotes with " + what + " / without", both.get(0).rate() / both.get(1).rate(), 0.85);
    }
  }

  private static List<Measure> quotes(Contender first, Contender second) {
    Measure.warmUp(CONNECTIONS, Duration.ofSeconds(30), first.quote(), second.quote());
    return Measure.sideBySide(CONNECTIONS, 15, first.quote(), second.quote());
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
