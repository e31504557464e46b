package dev.mizan.system.client;

import java.util.Map;
import java.util.function.Predicate;

/** Runs a measurement of long work, and ends the process: with 1 if its check fails. */
public final class SmallHeaps {
  private SmallHeaps() {}

  /** On an empty sandbox with heaps of 256 MB, or on the running one in -Dmizan.sandbox=DIR. */
  public static void measure(String name, Predicate<Sandbox> check) {
    String running = System.getProperty("mizan.sandbox");
    boolean passed =
        running == null
            ? onNewSandbox(name, check)
            : check.test(Sandbox.attach(Launch.home().resolve(running)));
    System.exit(passed ? 0 : 1);
  }

  private static boolean onNewSandbox(String name, Predicate<Sandbox> check) {
    System.out.println("Starting an empty sandbox, with heaps of 256 MB");
    Map<String, String> settings =
        Map.of(
            "MIZAN_MONGODB_DATABASE_PREFIX",
            TestSandbox.newDatabasePrefix(),
            "MIZAN_JAVA_OPTIONS",
            "-Xmx256m");
    try (Launch launch = Launch.of(Launch.freshFolder(name), settings, "--empty")) {
      return check.test(launch.awaitReady());
    }
  }
}
