package dev.mizan.system.client;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Java has no call that freezes or resumes a process. */
final class Signals {
  private Signals() {}

  static void send(String signal, long pid, String name) {
    try {
      String command = "kill -" + signal + " " + pid;
      if (new ProcessBuilder("sh", "-c", command).start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(name + " is not running");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
