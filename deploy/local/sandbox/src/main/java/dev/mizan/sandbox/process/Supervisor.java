package dev.mizan.sandbox.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Starts the parts side by side, and stops them. */
public final class Supervisor {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Duration REMINDER = Duration.ofSeconds(10);
  private static final int FAILED_STARTS_TO_GIVE_UP = 2;
  private static final int LOG_LINES_TO_SHOW = 12;

  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final DataFolder data;

  /** An entry of processes.json. */
  record Running(long pid, int port) {}

  public Supervisor(List<Program> programs, DataFolder data) {
    this.data = data;
    programs.forEach(program -> parts.put(program.name(), new Part(program, data, this::publish)));
  }

  public BooleanSupplier readiness(String name) {
    return Objects.requireNonNull(parts.get(name))::isReady;
  }

  public List<String> notReady() {
    return parts.values().stream().filter(part -> !part.isReady()).map(Supervisor::name).toList();
  }

  /** Returns once every part is ready. */
  public void start() throws InterruptedException {
    parts.forEach((name, part) -> new Thread(part::supervise, name).start());
    List<Part> waiting = new ArrayList<>(parts.values());
    long began = System.nanoTime();
    Duration lastNews = Duration.ZERO;
    while (!waiting.isEmpty()) {
      Thread.sleep(100);
      Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
      for (Part part : List.copyOf(waiting)) {
        if (part.isReady()) {
          waiting.remove(part);
          lastNews = elapsed;
          System.out.printf(
              "  [%s/%s] %s is ready%n", parts.size() - waiting.size(), parts.size(), name(part));
        } else if (part.failedStarts() >= FAILED_STARTS_TO_GIVE_UP) {
          throw failure(part, "ends as it starts");
        } else if (elapsed.compareTo(PATIENCE) > 0) {
          throw failure(part, "is not ready after " + PATIENCE.toMinutes() + " minutes");
        }
      }
      if (elapsed.minus(lastNews).compareTo(REMINDER) > 0) {
        lastNews = elapsed;
        System.out.println("  waiting for " + String.join(", ", notReady()));
      }
    }
  }

  /** Stops the applications first, since they need the store and Kafka to finish their work. */
  public void stop() {
    Predicate<Part> isBase = part -> List.of("store", "kafka").contains(name(part));
    // All at once, since Ctrl-C ends the store and Kafka before their turn.
    parts.values().forEach(Part::retire);
    try {
      stop(parts.values().stream().filter(isBase.negate()).toList());
      stop(parts.values().stream().filter(isBase).toList());
      data.release();
    } catch (IOException e) {
      System.err.println("The data folder could not be tidied: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void stop(List<Part> group) throws InterruptedException {
    group.forEach(Part::askToStop);
    long deadline = System.nanoTime() + Part.GRACE.toNanos();
    for (Part part : group) {
      part.awaitEnd(Duration.ofNanos(deadline - System.nanoTime()));
    }
  }

  private synchronized void publish() {
    Map<String, Running> running = new LinkedHashMap<>();
    parts.forEach(
        (name, part) ->
            part.process()
                .ifPresent(
                    each -> running.put(name, new Running(each.pid(), part.program().port()))));
    data.writeJson(DataFolder.PROCESSES, running);
  }

  private CannotStart failure(Part part, String what) {
    Path log = data.log(name(part));
    String problem = name(part) + " " + what + ".";
    try {
      List<String> lines =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("\t"))
              .toList();
      List<String> last =
          lines.subList(Math.max(0, lines.size() - LOG_LINES_TO_SHOW), lines.size());
      return new CannotStart(problem + " The end of " + log + ":\n\n" + String.join("\n", last));
    } catch (IOException e) {
      return new CannotStart(problem, e);
    }
  }

  private static String name(Part part) {
    return part.program().name();
  }
}
