package dev.mizan.pricing.order.model;

/** The cardholder's challenge of a payment, under Stripe's id. */
public record Dispute(String id, DisputeStatus status) {

  /** A dispute only ever moves down this list, which puts events that come late in their place. */
  public enum DisputeStatus {
    /** The bank is asking questions, and has taken no money yet. */
    INQUIRY,
    INQUIRY_CLOSED,
    /** The bank has taken the money, and has yet to decide. */
    OPEN,
    WON,
    LOST;

    public boolean isUndecided() {
      return this == INQUIRY || this == OPEN;
    }
  }
}
