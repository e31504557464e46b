package dev.mizan.system.audit;

/** What one order, or one request, has done to one gift card or store credit. */
record CardUse(
    String cardId, Cause cause, String causeId, Stage stage, long amount, long returned) {
  enum Cause {
    PAYMENT,
    REFUND,
    REQUEST
  }

  enum Stage {
    HELD,
    DONE,
    RELEASED
  }
}
