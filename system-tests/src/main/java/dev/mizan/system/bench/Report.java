package dev.mizan.system.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints figures as they come, and the targets once more at the end. */
final class Report {
  private final List<String> targets = new ArrayList<>();

  void measure(String what, Measure measure) {
    System.out.printf(
        Locale.ROOT,
        "%-46s %,8.0f/s   p50 %7.2f ms   p99 %7.2f ms%n",
        what,
        measure.rate(),
        measure.p50(),
        measure.p99());
  }

  void edit(String what, double millis) {
    System.out.printf(Locale.ROOT, "%-59s p50 %7.2f ms%n", what, millis);
  }

  void memory(String what, Memory memory) {
    System.out.printf(
        Locale.ROOT,
        "%-46s heap %4d MB   resident %4d MB%n",
        what,
        memory.heap(),
        memory.resident());
  }

  void processorTime(String part, double micros) {
    System.out.printf(Locale.ROOT, "%-46s %8.0f microseconds of CPU each%n", part, micros);
  }

  void atLeast(String what, double figure, double target) {
    target(what, figure, "at least", target, figure >= target);
  }

  void atMost(String what, double figure, double target) {
    target(what, figure, "at most", target, figure <= target);
  }

  void printTargets() {
    System.out.println();
    targets.forEach(System.out::println);
  }

  private void target(String what, double figure, String bound, double target, boolean met) {
    targets.add(
        String.format(
            Locale.ROOT,
            "%-6s %-58s %7.3f   %s %.2f",
            met ? "met" : "MISSED",
            what,
            figure,
            bound,
            target));
    System.out.println(targets.get(targets.size() - 1));
  }
}
