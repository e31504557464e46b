package dev.mizan.console.shop.cart;

import dev.mizan.console.form.Form;
import dev.mizan.console.visit.Account;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import dev.mizan.engine.text.CouponCode;
import jakarta.inject.Singleton;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The codes that a visitor has entered. A cookie carries them from the cart to the checkout. It
 * names their account, so that the next person at this browser does not get them when a sign-in
 * runs out.
 */
@Singleton
public record Codes(Visit visit) {
  private static final String COOKIE = Account.CODES_COOKIE;
  private static final String GUEST = ":";
  private static final int MOST = 10;

  public List<String> kept() {
    String cookie = visit.cookies().read(COOKIE);
    if (cookie == null || !(cookie.startsWith(GUEST) || cookie.startsWith(owner()))) {
      return List.of();
    }
    try {
      return Arrays.stream(cookie.substring(cookie.indexOf(':') + 1).split("\\|"))
          .limit(MOST)
          .map(code -> new CouponCode(URLDecoder.decode(code, StandardCharsets.UTF_8)).value())
          .toList();
    } catch (IllegalArgumentException notOurs) {
      return List.of();
    }
  }

  public void keep(List<String> codes) {
    if (codes.isEmpty()) {
      visit.cookies().remove(COOKIE);
    } else {
      visit
          .cookies()
          .write(
              COOKIE, owner() + codes.stream().map(Links::encode).collect(Collectors.joining("|")));
    }
  }

  /**
   * Those to price with: the ones entered before, less one that is being removed, and then the one
   * in the field. A code that cannot be added is marked in the form.
   */
  public static List<String> asked(List<String> before, Form form, int most) {
    List<String> codes =
        new ArrayList<>(
            before.stream().filter(code -> !form.holds("removeCode", code)).limit(most).toList());
    String typed = form.error("couponCode") == null ? form.text("couponCode") : null;
    try {
      String code = typed == null ? null : new CouponCode(typed).value();
      if (code != null && !codes.contains(code)) {
        if (codes.size() < most) {
          codes.add(code);
        } else {
          form.reject("couponCode", "shop.coupon.full", most);
        }
      }
    } catch (IllegalArgumentException noCode) {
      form.reject("couponCode", "shop.coupon.reason.not_found");
    }
    return codes;
  }

  private String owner() {
    Account account = visit.account();
    return account == null ? GUEST : Links.encode(account.id()) + ":";
  }
}
