package dev.mizan.system.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rate in answers a second, and times in milliseconds. */
record Measure(double rate, double p50, double p99) {
  private static final int ROUNDS = 7;
  private static final int FLAT_ROUNDS = 5;
  private static final Duration ROUND = Duration.ofSeconds(2);

  /**
   * Runs the loads by turns, so that all meet the same machine, and gives each its middle figures.
   */
  static List<Measure> sideBySide(int connections, Load... loads) {
    return sideBySide(connections, ROUNDS, loads);
  }

  static List<Measure> sideBySide(int connections, int turns, Load... loads) {
    return middles(
        Stream.generate(() -> Stream.of(loads).map(load -> load.run(connections, ROUND)).toList())
            .limit(turns)
            .toList());
  }

  static List<Measure> middles(List<List<Measure>> rounds) {
    return IntStream.range(0, rounds.get(0).size())
        .mapToObj(i -> rounds.stream().map(round -> round.get(i)).toList())
        .map(
            own ->
                new Measure(
                    middle(own, Measure::rate),
                    middle(own, Measure::p50),
                    middle(own, Measure::p99)))
        .toList();
  }

  static void repeat(int connections, int times, Load load) {
    for (double answers = 0; answers < times; ) {
      answers += load.run(connections, ROUND).rate() * ROUND.toSeconds();
    }
  }

  /** Runs them until the first one's rate has stopped rising, which is when the JIT is done. */
  static void warmUp(int connections, Duration atMost, Load first, Load... others) {
    long end = System.nanoTime() + atMost.toNanos();
    double best = 0;
    for (int flat = 0; flat < FLAT_ROUNDS && System.nanoTime() - end < 0; ) {
      Stream.of(others).forEach(load -> load.run(connections, ROUND.dividedBy(2)));
      double rate = first.run(connections, ROUND.multipliedBy(2)).rate();
      flat = rate > best * 1.02 ? 0 : flat + 1;
      best = Math.max(best, rate);
    }
  }

  private static double middle(List<Measure> rounds, ToDoubleFunction<Measure> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }
}
