package dev.mizan.console.shop.checkout;

import dev.mizan.console.form.Form;
import dev.mizan.console.shop.quote.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The gift cards of a checkout. Their codes are money, so they stay in the form and its tab, and
 * are in no cookie or address.
 */
public final class Cards {
  public record Entered(String code, Quote.Card card) {}

  private Cards() {}

  /** The ones entered before, less one that is being removed, and then the one in the field. */
  static List<String> asked(Form form) {
    return Stream.concat(
            form.all("giftCards").stream().filter(code -> !form.holds("removeCard", code)),
            Stream.ofNullable(form.error("giftCard") == null ? form.text("giftCard") : null))
        .map(code -> code.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT))
        .distinct()
        .toList();
  }

  /** Those to keep. One that cannot pay stays in its field, with the reason. */
  static List<Entered> settle(List<String> asked, Quote quote, Form form) {
    // Store credit stands before them.
    int first = quote.giftCards().size() - asked.size();
    List<Entered> kept = new ArrayList<>();
    for (int i = 0; first >= 0 && i < asked.size(); i++) {
      Quote.Card card = quote.giftCards().get(first + i);
      if (card.rejected() == null) {
        kept.add(new Entered(asked.get(i), card));
      } else {
        form.reject("giftCard", "shop.card.rejected." + card.rejected());
      }
    }
    if (form.error("giftCard") == null) {
      form.set("giftCard", null);
    }
    return kept;
  }
}
