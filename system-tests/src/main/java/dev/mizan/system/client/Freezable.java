package dev.mizan.system.client;

/** A process that can be stopped where it stands, and let go on. */
public interface Freezable {
  String name();

  long pid();

  default void freeze() {
    Signals.send("STOP", pid(), name());
  }

  default void resume() {
    Signals.send("CONT", pid(), name());
  }
}
