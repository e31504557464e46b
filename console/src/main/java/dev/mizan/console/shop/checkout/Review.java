package dev.mizan.console.shop.checkout;

import dev.mizan.console.form.Form;
import dev.mizan.console.perks.Credit;
import dev.mizan.console.shop.quote.Quote;
import dev.mizan.console.shop.quote.Shipping;
import dev.mizan.console.shop.wallet.Wallet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the checkout page shows.
 *
 * @param quote absent when the API gave none, and then there is no price and no way to pay
 * @param wallet absent when the loyalty service is down
 */
public record Review(
    Form form,
    Shipping shipping,
    @Nullable Quote quote,
    @Nullable Wallet wallet,
    List<Cards.Entered> cards,
    @Nullable Credit credit) {

  /** Whether more points were asked for than this order may take. */
  public boolean pointsAreCapped() {
    Quote.Points points = quote == null ? null : quote.points();
    return points != null && points.used() > 0 && points.used() < Choices.points(form);
  }
}
