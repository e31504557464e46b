package dev.mizan.console.admin.kind;

/** Where a stored thing stands, from the nearest to working to the furthest. */
public enum State {
  LIVE("success"),
  /** Of what has no dates. */
  ON("success"),
  /** A webhook whose receiver does not take its events. */
  FAILING("danger"),
  OUT_OF_STOCK("danger"),
  SCHEDULED("info"),
  USED_UP("warning"),
  /** Switched on, and without something that it needs. */
  STOPPED("danger"),
  ENDED(""),
  OFF("");

  private final String tone;

  State(String tone) {
    this.tone = tone;
  }

  /** Whether it does not work although its switch and its dates say that it should. */
  public boolean needsALook() {
    return this == FAILING || this == OUT_OF_STOCK || this == USED_UP || this == STOPPED;
  }

  public String tone() {
    return tone;
  }
}
