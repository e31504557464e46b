package dev.mizan.sandbox;

import dev.mizan.sandbox.process.CannotStart;
import dev.mizan.sandbox.process.Leash;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What {@code ./run} starts. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(Options.USAGE);
      return;
    }
    try {
      Path home = Path.of(System.getProperty("mizan.home", "."));
      Options options = Options.parse(List.of(args), home);
      if (options.untilStdinCloses()) {
        Leash.whenStdinCloses(() -> System.exit(0));
      }
      new Sandbox(options, new Installation(home), System.getenv()).start();
    } catch (CannotStart e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      fail(e.toString());
    }
  }

  private static void fail(String cause) {
    System.err.println("Mizan cannot start. " + cause);
    System.exit(1);
  }
}
