package dev.mizan.pricing.integration;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.cart.Items;
import dev.mizan.pricing.customer.StatedCustomer;
import dev.mizan.pricing.quote.Asker;
import dev.mizan.pricing.quote.QuoteInput;
import dev.mizan.pricing.quote.QuoteRequest;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.pricing.throttle.Guesser;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A cart as a shop's own server sends it. */
public record ShopCart(
    @Size(max = Item.MAX_LINES) List<ShopLine> lines,
    @Default("{}") StatedCustomer customer,
    @Nullable ShopShipping shipping,
    @Schema(description = "By default as the settings say") @Nullable Tax tax,
    @Nullable Currency currency,
    @Nullable CouponCode couponCode,
    @Size(max = QuoteRequest.MAX_CODES_SENT) @Nullable List<CouponCode> couponCodes,
    @Min(0) @Default("0") long points,
    @Default("false") DeclineGifts declineGifts,
    @Nullable PaymentMethod paymentMethod,
    @Size(max = 255) @Nullable String channel,
    @Size(max = 255) @Nullable String storeId,
    @Size(max = 50) @Default("{}") Map<String, Value> attributes,
    @Nullable StaffDiscount manualDiscount,
    @Schema(
            description =
                "Such as the shopper's address. Unknown codes are counted against it. Guests without one share a count")
        @Size(min = 1, max = 255)
        @Nullable String shopperKey,
    @Size(max = CardCode.MOST_AN_ORDER) @Nullable List<String> giftCards,
    @Nullable Boolean useCredit,
    @Schema(
            description =
                "The id of the unpaid order that this cart would replace. What it holds counts as free")
        @Size(min = 1, max = 100)
        @Nullable String replaces)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    Currency unit = Objects.requireNonNullElse(currency, shop.currency());
    Set<String> ids = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Problems own = problems.in("lines").at(i);
      lines.get(i).check(own, unit);
      if (own.isSound("id") && !ids.add(lines.get(i).id())) {
        own.add("id", "is there twice in this cart");
      }
    }
    if (shipping != null) {
      shipping.check(problems.in("shipping"), unit);
    }
    if (manualDiscount != null) {
      manualDiscount.check(problems.in("manualDiscount"), unit);
    }
    CardCode.check(giftCards, problems);
    if (Boolean.TRUE.equals(useCredit) && customer.id() == null) {
      problems.add(
          "useCredit",
          ProblemCode.NEEDS_A_CUSTOMER.of("needs a customer.id, since a guest has none"));
    }
    if (points > 0 && customer.id() == null) {
      problems.add(
          "points", ProblemCode.NEEDS_A_CUSTOMER.of("needs a customer.id, since a guest has none"));
    }
  }

  QuoteInput input(
      Articles catalogue, ShopSettings settings, Shop shop, Instant at, String client) {
    Currency unit = Objects.requireNonNullElse(currency, shop.currency());
    AccountType account = Objects.requireNonNullElse(customer.accountType(), AccountType.RETAIL);
    List<CouponCode> codes = QuoteRequest.codes(couponCode, couponCodes);
    settings.requireRoomFor(codes);
    ShopShipping sent = Objects.requireNonNullElse(shipping, ShopShipping.NONE);
    Delivery delivery = sent.delivery(unit);
    Cart cart =
        new Cart(
            unit,
            read(catalogue, unit, account),
            customer.id(),
            account,
            codes,
            delivery.feeMinor(),
            declineGifts,
            new OrderFacts(
                channel,
                storeId,
                attributes,
                sent.mode(),
                null,
                sent.city(),
                sent.country(),
                paymentMethod == null ? null : paymentMethod.code()),
            customer.id() == null,
            sent.vatRate() == null || tax == Tax.NONE ? null : VatRate.of(sent.vatRate()),
            manualDiscount == null ? null : manualDiscount.in(unit));
    Policy policy = settings.policy(shop);
    return new QuoteInput(
        cart,
        delivery,
        catalogue,
        tax == null ? policy : tax.over(policy),
        at,
        null,
        null,
        new Asker(guesser(client), customer::over));
  }

  /** A customer's unknown codes count against the customer in any case. */
  private @Nullable Guesser guesser(String client) {
    if (shopperKey != null) {
      return Guesser.shopper(shopperKey);
    }
    return customer.id() == null ? Guesser.client(client) : null;
  }

  private List<Line> read(Articles catalogue, Currency unit, AccountType account) {
    Items.requireSome(lines);
    List<Line> all = new ArrayList<>(lines.size());
    List<Lines.Unavailable> unavailable = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Lines found = lines.get(i).read(catalogue, unit, account);
      for (Lines.Unavailable missing : found.unavailable()) {
        unavailable.add(new Lines.Unavailable(i, missing.entry(), missing.cause()));
      }
      for (Line line : found.lines()) {
        all.add(
            new Line(
                tax == Tax.NONE ? line.article().atTheShopsVatRate() : line.article(),
                line.basePrice(),
                line.quantity(),
                line.floor(),
                lines.get(i).id()));
      }
    }
    Items.refuse("lines", unavailable, unit);
    return all;
  }
}
