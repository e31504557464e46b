package dev.mizan.console.admin.kind;

/** Where a promotion stands. What has no dates is only ever on or off. */
public enum State {
  OFF(""),
  ON("success"),
  SCHEDULED("info"),
  LIVE("success"),
  ENDED(""),
  USED_UP("warning");

  private final String tone;

  State(String tone) {
    this.tone = tone;
  }

  public String tone() {
    return tone;
  }
}
