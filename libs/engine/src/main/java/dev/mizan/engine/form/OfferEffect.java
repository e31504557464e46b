package dev.mizan.engine.form;

import dev.mizan.engine.benefit.Effect;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The {@code effect} of a deal or of a shipping offer: exactly one of its fields. */
public record OfferEffect(
    @Nullable BigDecimal percentOff,
    @Nullable BigDecimal amountOff,
    @Schema(description = "For each rewarded unit of a deal") @Nullable BigDecimal unitPrice,
    @Schema(description = "For the rewarded units of a set together") @Nullable BigDecimal setPrice,
    @Schema(description = "What the shipping costs at most") @Nullable BigDecimal fee)
    implements Body {

  void check(boolean ofADeal, Amounts amounts, Problems problems) {
    boolean fits = ofADeal ? fee == null : unitPrice == null && setPrice == null;
    if ((!fits
            || Stream.of(percentOff, amountOff, unitPrice, setPrice, fee)
                    .filter(Objects::nonNull)
                    .count()
                != 1)
        && problems.isSoundInside()) {
      problems.reject(
          ProblemCode.CHOOSE_ONE.of(
              "needs exactly one of percentOff, amountOff"
                  + (ofADeal ? ", unitPrice and setPrice" : " and fee")));
    }
    problems.percent("percentOff", percentOff);
    problems.amount("amountOff", amountOff, amounts.currency());
    problems.amount("unitPrice", unitPrice, amounts.currency());
    problems.amount("setPrice", setPrice, amounts.currency());
    problems.amount("fee", fee, amounts.currency());
  }

  Effect terms(Amounts amounts) {
    if (percentOff != null) {
      return new Effect(Effect.Type.PERCENT_OFF, Percent.aboveZero(percentOff), 0);
    } else if (amountOff != null) {
      return new Effect(Effect.Type.AMOUNT_OFF, null, amounts.minorOrZero(amountOff));
    }
    return unitPrice != null
        ? new Effect(Effect.Type.UNIT_PRICE, null, amounts.minorOrZero(unitPrice))
        : new Effect(
            Effect.Type.TOTAL_PRICE, null, amounts.minorOrZero(setPrice == null ? fee : setPrice));
  }

  @Nullable BigDecimal amount() {
    return Stream.of(amountOff, unitPrice, setPrice, fee)
        .filter(Objects::nonNull)
        .findAny()
        .orElse(null);
  }
}
