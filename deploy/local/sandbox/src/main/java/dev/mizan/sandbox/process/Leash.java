package dev.mizan.sandbox.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The main class of every part. It runs the real one, and ends the process when the supervisor's
 * pipe closes, which happens even when the supervisor is killed outright.
 */
public final class Leash {
  private Leash() {}

  /** Takes the real main class, and then its arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    whenStdinCloses(() -> Runtime.getRuntime().halt(1));
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              thread.getThreadGroup().uncaughtException(thread, failure);
              Runtime.getRuntime().halt(1);
            });
    Object rest = Arrays.copyOfRange(args, 1, args.length);
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, rest);
  }

  public static void whenStdinCloses(Runnable action) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                System.err.println("Standard input broke: " + e.getMessage());
              }
              action.run();
            },
            "leash");
    watcher.setDaemon(true);
    watcher.start();
  }
}
