package dev.mizan.system.client;

import java.util.Map;

/** An empty sandbox whose services each have a heap of 256 MB, for measuring long work. */
public final class SmallHeaps {
  private SmallHeaps() {}

  public static Launch launch(String name) {
    System.out.println("Starting an empty sandbox, with heaps of 256 MB");
    return Launch.of(
        Launch.freshFolder(name),
        Map.of(
            "MIZAN_MONGODB_DATABASE_PREFIX",
            TestSandbox.newDatabasePrefix(),
            "MIZAN_JAVA_OPTIONS",
            "-Xmx256m"),
        "--empty");
  }
}
