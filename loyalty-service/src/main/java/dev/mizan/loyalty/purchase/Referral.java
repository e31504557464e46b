package dev.mizan.loyalty.purchase;

import dev.mizan.loyalty.purchase.Invitation.Award;
import org.jspecify.annotations.Nullable;

/** The friend's side of a referral: it is earned by one order, once, and can be lost with it. */
public final class Referral {
  private @Nullable Invitation invitation;

  Referral(@Nullable Invitation invitation) {
    this.invitation = invitation;
  }

  public @Nullable Invitation invitation() {
    return invitation;
  }

  /** Returns false, and changes nothing, if somebody has invited this customer already. */
  public boolean link(String inviterId) {
    if (invitation != null) {
      return false;
    }
    invitation = new Invitation(inviterId, null, true);
    return true;
  }

  public void renameInviter(String inviterId, String alias) {
    if (invitation != null && invitation.inviterId().equals(inviterId)) {
      invitation = new Invitation(alias, invitation.award(), invitation.passedOn());
    }
  }

  /** Notes that the inviter's wallet has an award, unless that has changed since. */
  public void passedOn(Award award) {
    if (invitation != null && award.equals(invitation.award())) {
      invitation = new Invitation(invitation.inviterId(), award, true);
    }
  }

  /** An order has left its return window. */
  void offer(String orderId, Sale sale, OrderTerms terms) {
    if (invitation != null && invitation.award() == null && sale.earnsReferral(terms)) {
      invitation =
          invitation.with(
              new Award(
                  orderId, terms.referralPoints(), terms.validity(), terms.referralLimit(), false));
    }
  }

  void retest(String orderId, Sale sale, OrderTerms terms) {
    if (invitation == null || sale.earnsReferral(terms)) {
      return;
    }
    Award award = invitation.award();
    if (award != null && award.orderId().equals(orderId) && !award.revoked()) {
      invitation =
          invitation.with(
              new Award(orderId, award.points(), award.validity(), award.limit(), true));
    }
  }
}
