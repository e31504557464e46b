package dev.mizan.pricing.settings;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.facts.RuleSelection;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.time.Span;
import dev.mizan.web.access.Caller;
import dev.mizan.web.api.ApiError;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a shop may change while it runs. */
public record ShopSettings(
    @Schema(description = "A fraction: 0.18 is 18%") @Default("0.18") BigDecimal vatRate,
    @Default("true") boolean vatIncludedInPrices,
    @Schema(description = "What is compared first among the price rules that match a line")
        @Default("\"saving\"")
        RuleSelection ruleSelection,
    @Schema(description = "How long an unpaid order keeps its holds") @Default("\"PT30M\"")
        Span holdTtl,
    @Schema(description = "When false, only wholesale tokens are shown wholesale prices")
        @Default("false")
        boolean publicWholesalePrices,
    @Schema(
            description =
                "The checkout routes that take orders. cod and external take promotions before any money has come")
        @Size(min = 1, max = 3)
        @Default("[\"stripe\"]")
        List<PaymentMethod> paymentMethods,
    @Size(min = 1, max = 3) @Default("[\"DELIVERY\",\"PICKUP_POINT\",\"STORE_PICKUP\"]")
        List<ShippingMode> shippingModes,
    @Schema(description = "How many unpaid orders a customer may have")
        @Min(1)
        @Max(MOST_ORDERS)
        @Default("10")
        int maxOpenOrders,
    @Schema(description = "How many cash-on-delivery orders a customer may have on their way")
        @Min(1)
        @Max(MOST_ORDERS)
        @Default("10")
        @Nullable Integer maxUndeliveredCodOrders,
    @Schema(
            description =
                "The most that may be due on delivery, in the shop's currency, which is then the only one for it")
        @Nullable BigDecimal maxCodAmount,
    @Schema(description = "The most units of any one gift that an order gets") @Min(1)
        @Nullable Integer maxGiftQuantity,
    @Schema(description = "How many codes one cart may have") @Min(1) @Max(10) @Default("1")
        int maxCodes,
    @Schema(description = "For limits that count by the week") @Default("\"SUN\"")
        Schedule.Day weekStartsOn,
    @Schema(description = "Where to pay for an order by external, such as a bank account")
        @Size(max = LONGEST_INSTRUCTIONS)
        @Nullable String transferInstructions,
    @Size(max = LONGEST_INSTRUCTIONS) @Nullable String transferInstructionsHe,
    @Size(max = LONGEST_INSTRUCTIONS) @Nullable String transferInstructionsAr,
    @Schema(
            description =
                "How many days an order by external waits. Null means 3 where there are instructions, and otherwise holdTtl")
        @Min(1)
        @Max(60)
        @Nullable Integer transferDays)
    implements Body {

  static final int MOST_ORDERS = 1_000;
  static final int LONGEST_INSTRUCTIONS = 1_000;

  private static final int USUAL_TRANSFER_DAYS = 3;

  @Override
  public void check(Problems problems, Shop shop) {
    problems.amount("maxCodAmount", maxCodAmount, shop.currency());
    problems.attempt("vatRate", () -> VatRate.of(vatRate));
    if (holdTtl.after(Instant.EPOCH, shop.zone()).getEpochSecond() < 1) {
      problems.add("holdTtl", ProblemCode.NOT_POSITIVE.of("must be at least one second"));
    }
  }

  /** The released API types the field as nullable, and null stands for its default. */
  public int mostUndeliveredCodOrders() {
    return Objects.requireNonNull(maxUndeliveredCodOrders);
  }

  /** Null until the shop says where to pay, since {@code external} may be a gateway of its own. */
  public @Nullable BankTransfer bankTransfer() {
    Titles text =
        Titles.of(transferInstructions, transferInstructionsHe, transferInstructionsAr, "");
    return text.title().isBlank()
        ? null
        : new BankTransfer(
            text.title(),
            text.titleHe(),
            text.titleAr(),
            Objects.requireNonNullElse(transferDays, USUAL_TRANSFER_DAYS));
  }

  /** How long an order by {@code external} waits for its money. */
  public Span externalTtl() {
    if (transferDays == null && bankTransfer() == null) {
      return holdTtl;
    }
    return new Span(
        Period.ofDays(Objects.requireNonNullElse(transferDays, USUAL_TRANSFER_DAYS)),
        Duration.ZERO);
  }

  public Policy policy(Shop shop) {
    return new Policy(
        VatRate.of(vatRate),
        vatIncludedInPrices,
        ruleSelection,
        maxGiftQuantity,
        shop.zone(),
        weekStartsOn);
  }

  public void requireRoomFor(List<CouponCode> codes) {
    if (codes.size() > maxCodes) {
      throw new InvalidInput(
          "couponCodes",
          ProblemCode.TOO_MANY.of(
              "may hold at most "
                  + maxCodes
                  + (maxCodes == 1 ? " code" : " codes")
                  + " in this shop, couponCode included",
              maxCodes));
    }
  }

  public void requireOffered(ShippingMode mode) {
    if (!shippingModes.contains(mode)) {
      throw new ApiError(400, "SHIPPING_UNAVAILABLE", "This shop does not offer " + mode);
    }
  }

  public void requireOffered(PaymentMethod method) {
    if (!paymentMethods.contains(method)) {
      throw new ApiError(
          400, "PAYMENT_METHOD_UNAVAILABLE", "This shop does not take orders by " + method.code());
    }
  }

  public void requireWithinCodAmount(Money due, Shop shop) {
    if (maxCodAmount != null
        && (!due.currency().equals(shop.currency()) || due.major().compareTo(maxCodAmount) > 0)) {
      throw new ApiError(
          400,
          "AMOUNT_TOO_LARGE",
          "Cash on delivery is for at most "
              + maxCodAmount.toPlainString()
              + " "
              + shop.currency());
    }
  }

  public boolean showsWholesaleTo(Optional<Caller> visitor) {
    return publicWholesalePrices
        || visitor.filter(caller -> caller.accountType() == AccountType.WHOLESALE).isPresent();
  }
}
