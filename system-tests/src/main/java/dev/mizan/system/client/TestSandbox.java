package dev.mizan.system.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** The sandbox as the system tests expect it: empty, with two replicas where races matter. */
public final class TestSandbox {
  private TestSandbox() {}

  /** Keeps one running in the given folder, for tests to attach to with -Dmizan.sandbox. */
  public static void main(String[] args) {
    Launch launch = launch(Path.of(args[0]).toAbsolutePath(), Map.of());
    Runtime.getRuntime().addShutdownHook(new Thread(launch::close));
    launch.awaitReady();
    System.out.print(launch.output());
    launch.process().onExit().join();
  }

  public static Launch launch(Path data, Map<String, String> extraEnvironment) {
    Map<String, String> environment = environment();
    environment.putAll(extraEnvironment);
    return Launch.of(data, environment, "--empty", "--replicas", "pricing=2,coupon=2,loyalty=2");
  }

  /** Its databases have names of their own, in case they are on a real MongoDB. */
  public static Map<String, String> environment() {
    Properties settings = new Properties();
    try (InputStream file = TestSandbox.class.getResourceAsStream("/test-sandbox.properties")) {
      settings.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> environment = new HashMap<>();
    for (String name : settings.stringPropertyNames()) {
      environment.put(name, settings.getProperty(name).replace("${freePort}", "" + freePort()));
    }
    environment.put("MIZAN_MONGODB_DATABASE_PREFIX", newDatabasePrefix());
    return environment;
  }

  public static String newDatabasePrefix() {
    return "test-" + UUID.randomUUID().toString().substring(0, 8);
  }

  /** One from below the ranges of the sandbox's parts and of outgoing connections. */
  public static int freePort() {
    for (int tries = 0; ; tries++) {
      int port = ThreadLocalRandom.current().nextInt(10_000, 12_000);
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException e) {
        if (tries == 100) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
