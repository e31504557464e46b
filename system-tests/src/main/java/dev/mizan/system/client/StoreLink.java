package dev.mizan.system.client;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The cable between two network namespaces, which system-tests/namespaces makes: the one that this
 * JVM and the sandbox are in, and the store's. Neither has any other way out.
 */
public record StoreLink(String storeNamespace) {
  static final String STORE = "192.0.2.2";
  private static final String SERVICES = "192.0.2.1";

  public static Optional<StoreLink> ofThisRun() {
    return Optional.ofNullable(System.getenv("MIZAN_STORE_NAMESPACE")).map(StoreLink::new);
  }

  /** What goes before a command that is to run there. */
  List<String> atTheStore() {
    return List.of("ip", "netns", "exec", storeNamespace);
  }

  /** Nothing passes either way. */
  public void cutDuring(Runnable meanwhile) {
    during("link set services down", meanwhile, "link set services up");
  }

  /** Requests arrive and are carried out, but no answer comes back. */
  public void dropAnswersDuring(Runnable meanwhile) {
    during("route add blackhole " + SERVICES, meanwhile, "route del blackhole " + SERVICES);
  }

  private void during(String fault, Runnable meanwhile, String repair) {
    ip(fault);
    try {
      meanwhile.run();
    } finally {
      ip(repair);
    }
  }

  private void ip(String arguments) {
    List<String> command = new ArrayList<>(List.of("ip", "-n", storeNamespace));
    command.addAll(List.of(arguments.split(" ", -1)));
    try {
      if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
