package dev.mizan.system.browser.shop;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;

/** The customer's points: balance, earned, used, expired, pending, expiring, referral-code. */
public final class WalletPage extends PageObject {
  private WalletPage(Visitor visitor) {
    super(visitor);
  }

  public static WalletPage open(Visitor visitor) {
    visitor.open("/shop/wallet");
    return new WalletPage(visitor);
  }

  /** The points of the history's entries of one type, such as REFUND. */
  public Locator pointsOf(String entryType) {
    return page.locator("[data-type=" + entryType + "]").getByTestId("entry-points");
  }

  public void enterReferral(String code) {
    field("code").fill(code);
    part("enter-referral").click();
  }
}
