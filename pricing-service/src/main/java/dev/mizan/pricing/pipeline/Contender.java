package dev.mizan.pricing.pipeline;

import dev.mizan.common.money.Exact;
import dev.mizan.common.money.Money;
import dev.mizan.common.promotion.RuleTerms;
import org.jspecify.annotations.Nullable;

/** One price rule as it meets the lines of a cart. Its verdict is the furthest that it got. */
final class Contender {
  private final RuleTerms rule;
  private Reason furthest = Reason.NO_MATCHING_LINE;
  private @Nullable String beatenBy;
  private boolean won;
  private long saved;

  Contender(RuleTerms rule) {
    this.rule = rule;
  }

  RuleTerms rule() {
    return rule;
  }

  /** The line at this rule's price, or null where the rule does not match it. */
  @Nullable RuledLine bid(int position, Line line) {
    Integer minQty = rule.conditions().minQty();
    if (minQty != null && line.quantity() < minQty) {
      if (furthest == Reason.NO_MATCHING_LINE) {
        furthest = Reason.TOO_FEW_UNITS;
      }
      return null;
    }
    long base = line.basePrice();
    long price;
    if (rule.specialPrice() != null) {
      price = rule.specialPrice();
    } else if (rule.amountOff() != null) {
      price = Math.max(0, base - rule.amountOff());
    } else if (rule.percentOff() != null) {
      price = rule.percentOff().rest(base);
    } else {
      return new RuledLine(position, line, base, rule);
    }
    if (price >= base) {
      furthest = Reason.NOTHING_TO_GIVE;
      return null;
    }
    return new RuledLine(position, line, price, rule);
  }

  void win(RuledLine line) {
    won = true;
    saved = Money.checked(saved + Exact.times(line.unitSaving(), line.line().quantity()));
  }

  void loseTo(Contender winner) {
    if (beatenBy == null) {
      beatenBy = winner.rule.header().id();
    }
  }

  Verdict verdict() {
    if (won) {
      return new Verdict.Applies(saved);
    }
    return new Verdict.Declined(beatenBy == null ? furthest : Reason.OUTRANKED, beatenBy);
  }
}
