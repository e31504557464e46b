package dev.mizan.loyalty.card;

/**
 * What one order or one request has done to a card, by which a repeat is known.
 *
 * @param returned by refunds so far; of a prize, what has been taken back
 * @param issuedUpTo of a prize: all that had been put on the card once it was given
 */
public record CardUse(
    String cardId,
    Cause cause,
    String causeId,
    Stage stage,
    long amount,
    long returned,
    long issuedUpTo) {
  public enum Cause {
    /** An order that pays with it. */
    PAYMENT,
    /** An order that was refunded to store credit. */
    REFUND,
    REQUEST
  }

  public enum Stage {
    NONE,
    HELD,
    DONE,
    RELEASED
  }

  public long held() {
    return stage == Stage.HELD ? amount : 0;
  }

  static String id(String cardId, Cause cause, String causeId) {
    return cardId + "/" + cause + "/" + causeId;
  }

  String id() {
    return id(cardId, cause, causeId);
  }

  CardUse at(Stage next, long newAmount, long newReturned) {
    return new CardUse(cardId, cause, causeId, next, newAmount, newReturned, issuedUpTo);
  }

  CardUse given(long prize, long issued) {
    return new CardUse(cardId, cause, causeId, Stage.DONE, prize, 0, issued);
  }

  /** What is left of a prize once so much has been spent from its card, oldest money first. */
  long unspent(long spentFromCard) {
    return Math.max(0, Math.min(amount, issuedUpTo - spentFromCard) - returned);
  }
}
