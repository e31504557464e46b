package dev.mizan.system.bench;

import dev.mizan.system.client.Part;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** What a quote or a checkout costs each part, for sizing a deployment. */
final class ProcessorTime {
  private static final Duration LENGTH = Duration.ofSeconds(10);

  private ProcessorTime() {}

  /** Microseconds an answer, by the part's name. A part's idle work counts too. */
  static Map<String, Double> of(List<Part> parts, Load load, int connections) {
    return of(parts, () -> load.run(connections, LENGTH).rate() * LENGTH.toSeconds());
  }

  static Map<String, Double> of(List<Part> parts, Rush rush) {
    long before = rush.placed();
    return of(
        parts,
        () -> {
          rush.run(LENGTH);
          return (double) (rush.placed() - before);
        });
  }

  private static Map<String, Double> of(List<Part> parts, DoubleSupplier work) {
    long[] before = parts.stream().mapToLong(ProcessorTime::nanos).toArray();
    double answers = work.getAsDouble();
    Map<String, Double> micros = new LinkedHashMap<>();
    for (int i = 0; i < before.length; i++) {
      micros.put(parts.get(i).name(), (nanos(parts.get(i)) - before[i]) / 1e3 / answers);
    }
    return micros;
  }

  private static long nanos(Part part) {
    return ProcessHandle.of(part.pid())
        .flatMap(process -> process.info().totalCpuDuration())
        .orElseThrow(() -> new IllegalStateException("No processor time for " + part.name()))
        .toNanos();
  }
}
