package dev.mizan.sandbox.process;

/** A cause, in words for the person who typed the command. */
public final class CannotStart extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotStart(String cause) {
    super(cause);
  }

  public CannotStart(String cause, Throwable underlying) {
    super(cause, underlying);
  }
}
