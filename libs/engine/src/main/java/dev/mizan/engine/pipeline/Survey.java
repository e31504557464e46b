package dev.mizan.engine.pipeline;

import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Prices the cart once without any member of a group, and learns on the way what each member would
 * give as the only one. Its verdict is exact, since all before its own step is the same.
 */
final class Survey {
  private final Run run;
  private final Quote ungrouped;
  private final Map<String, Judged> judged = new HashMap<>();

  Survey(Run of, Map<String, Verdict> members) {
    run = of.without(members, Run.Purpose.SURVEY);
    ungrouped = Pipeline.price(run);
    ungrouped.verdicts().forEach(each -> judged.put(each.id(), each));
  }

  /** A member whose only benefit is a gift does not apply without stock. */
  Verdict verdictOn(Terms member) {
    Prospect prospect = prospectOf(member);
    boolean onlyAGift =
        (member instanceof OfferTerms offer && offer.buyGet() != null)
            || (member instanceof RuleTerms rule && rule.givesOnlyAGift());
    // Asked of every member, so that one more round brings all the stock that bears on the choice.
    long gifts = giftsOf(prospect);
    return onlyAGift && prospect.verdict().applied() && gifts == 0
        ? Reason.OUT_OF_STOCK.decline()
        : prospect.verdict();
  }

  /** Its discount and its gift's worth, less what it would shut out at its own step. */
  long savingOf(Terms member) {
    Prospect prospect = prospectOf(member);
    long saving = prospect.saving();
    if (prospect.gift() != null) {
      saving += run.gifts().worth(prospect.gift(), giftsOf(prospect), ungrouped.currency());
    }
    if (member instanceof OfferTerms offer && !offer.stackable()) {
      for (AppliedOffer other : ungrouped.offers()) {
        if (other.terms().deal() == null && other.terms().type() != OfferType.MANUAL) {
          saving -= other.discount() + other.shippingWaived();
        }
      }
    }
    return saving;
  }

  private long giftsOf(Prospect prospect) {
    if (prospect.gift() == null || !prospect.verdict().applied()) {
      return 0;
    }
    long given = Math.min(prospect.giftQty(), run.gifts().find(prospect.gift()).available());
    Integer most = run.facts().policy().maxGiftQuantity();
    return most == null ? given : Math.min(given, most);
  }

  private Prospect prospectOf(Terms member) {
    return run.verdicts().prospectOf(Objects.requireNonNull(judged.get(member.header().id())));
  }
}
