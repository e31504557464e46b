package dev.mizan.sandbox;

import dev.mizan.sandbox.process.CannotStart;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the built programs: in a checkout's target folders, or in a release's lib folder. */
record Installation(Path home) {
  static final List<String> SERVICES =
      List.of(
          "pricing-service",
          "promotions-service",
          "coupon-service",
          "gift-inventory-service",
          "loyalty-service");
  static final String CONSOLE = "console";
  static final String QUARKUS_JAR = "quarkus-run.jar";

  /** The folder of a Quarkus application. */
  Path application(String name) {
    return built(name, applicationFolder(name), QUARKUS_JAR);
  }

  /** The folder that holds the jar and the lib folder of the store or of Kafka. */
  Path tool(String name) {
    return built(name, folder(name, "deploy/local/" + name + "/target"), name + ".jar");
  }

  boolean hasConsole() {
    return Files.exists(applicationFolder(CONSOLE).resolve(QUARKUS_JAR));
  }

  private Path applicationFolder(String name) {
    return folder(name, name + "/target/quarkus-app");
  }

  private Path folder(String name, String inCheckout) {
    return home.resolve(Files.exists(home.resolve("pom.xml")) ? inCheckout : "lib/" + name);
  }

  private static Path built(String name, Path folder, String jar) {
    if (!Files.exists(folder.resolve(jar))) {
      throw new CannotStart(name + " is not built: " + folder.resolve(jar) + " is missing.");
    }
    return folder;
  }
}
