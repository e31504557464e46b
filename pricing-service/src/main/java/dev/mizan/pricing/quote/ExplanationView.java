package dev.mizan.pricing.quote;

import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Why one promotion did or did not apply. */
public record ExplanationView(
    Kind kind,
    String id,
    @Nullable String name,
    boolean applied,
    @Schema(description = "A stable code. A coupon at its limit has one although it is quoted")
        @Nullable String reason,
    @Schema(description = "The reason, or a finer stable code where it covers several causes")
        @Nullable String cause,
    String message,
    @Schema(description = "The id of the promotion that stood in its way") @Nullable String by,
    @Schema(description = "What it gives away, waived shipping included") BigDecimal discount,
    long discountMinor,
    @Schema(description = "How far the cart is below its threshold") @Nullable BigDecimal missing,
    @Nullable Long missingMinor,
    @Nullable Long missingUnits,
    @Schema(description = "The test that failed, such as when.all[1]") @Nullable String path,
    @Schema(description = "What that test saw; null where its fact is missing")
        @Nullable Value value,
    @Schema(description = "Only an offer has a name in each language") @Nullable String nameHe,
    @Nullable String nameAr,
    @Schema(description = "It is an offer without any name, and name is that of its type")
        boolean unnamed) {

  public static ExplanationView of(Judged judged, Currency currency) {
    Verdict verdict = judged.verdict();
    Reason reason = verdict.reason();
    Long missing =
        verdict instanceof Verdict.BelowThreshold below && !below.inUnits()
            ? below.missing()
            : null;
    Verdict.FailedTest test = verdict.test();
    OfferTerms offer = judged.terms() instanceof OfferTerms terms ? terms : null;
    return new ExplanationView(
        judged.kind(),
        judged.id(),
        judged.name(),
        verdict.applied(),
        reason == null ? null : reason.code(),
        reason == null ? null : reason.cause(),
        reason == null ? "It applies" : reason.message(),
        verdict instanceof Verdict.Declined declined ? declined.by() : null,
        Money.major(verdict.discount(), currency),
        verdict.discount(),
        missing == null ? null : Money.major(missing, currency),
        missing,
        verdict instanceof Verdict.BelowThreshold below && below.inUnits() ? below.missing() : null,
        test == null ? null : test.path(),
        test == null ? null : test.saw(),
        offer == null ? null : offer.nameHe(),
        offer == null ? null : offer.nameAr(),
        offer != null && offer.type().unnamed().equals(judged.name()));
  }
}
