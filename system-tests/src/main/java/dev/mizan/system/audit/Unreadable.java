package dev.mizan.system.audit;

/** The audit cannot read what it compares. The message is for the operator. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unreadable(String message) {
    super(message);
  }
}
