package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.UnitBenefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.facts.RuleSelection;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each line the unit price of the one rule that wins it. */
final class PriceRules {
  /**
   * @param winners by the line's place in the cart
   */
  record Outcome(Basket basket, List<@Nullable RuleTerms> winners) {}

  /** A rule that met its conditions. Its verdict is the furthest that it got. */
  private static final class Contender {
    final RuleTerms rule;
    final Promotion<UnitBenefit> promotion;
    Reason furthest = Reason.NO_MATCHING_LINE;
    int firstMatch = -1;
    int linesWon;
    long saved;

    Contender(RuleTerms rule) {
      this.rule = rule;
      promotion = rule.compile();
    }
  }

  private final RuleSelection selection;
  private final LineIndex index;
  private final PricedLine[] best;
  private final @Nullable Contender[] leaders;

  private PriceRules(Run run) {
    selection = run.facts().policy().ruleSelection();
    index = new LineIndex(run.context().lines());
    best = run.context().lines().toArray(PricedLine[]::new);
    leaders = new Contender[best.length];
  }

  static Outcome apply(Run run) {
    PriceRules contest = new PriceRules(run);
    List<Contender> contenders = new ArrayList<>();
    List<Contender> leftOut = new ArrayList<>(0);
    List<Judged> near = new ArrayList<>(0);
    for (RuleTerms rule : run.facts().promotions().rules()) {
      if (run.skips(rule)
          || (!run.explaining()
              && contest.index.with(rule.conditions().target().trigger()).isEmpty())) {
        continue;
      }
      Contender contender = new Contender(rule);
      Verdict barred = contest.barred(rule, contender.promotion, run);
      Verdict byItsGroup = run.leftOut().get(rule.header().id());
      if (barred != null) {
        run.verdicts().add(rule, barred);
        if (barred instanceof Verdict.BelowThreshold) {
          near.add(new Judged(rule, barred));
        }
      } else if (byItsGroup != null) {
        run.verdicts().add(rule, byItsGroup);
        leftOut.add(contender);
      } else {
        contest.match(contender, priced -> contest.lead(contender, priced));
        contenders.add(contender);
      }
    }
    Outcome outcome = contest.decide();
    contenders.forEach(
        contender -> run.verdicts().add(contender.rule, contest.verdictOn(contender)));
    near.forEach(
        rule ->
            run.verdicts()
                .hints()
                .add(rule.terms(), Hints.Gap.of(rule.verdict(), outcome.basket(), All.of())));
    if (run.explaining()) {
      leftOut.forEach(
          member -> run.verdicts().addProspect(member.rule, contest.prospectOf(member, run)));
    }
    return outcome;
  }

  /** What a rule that took no part would have won from those that did. */
  private Prospect prospectOf(Contender member, Run run) {
    match(
        member,
        priced -> {
          member.linesWon++;
          member.saved +=
              Exact.times(best[priced.position()].unitPrice(), priced.quantity())
                  - Exact.times(priced.unitPrice(), priced.quantity());
        });
    GiftKey gift =
        run.cart().declineGifts() == DeclineGifts.ALL ? null : run.gifts().giftOf(member.rule);
    return new Prospect(verdictOn(member), member.saved, gift, member.linesWon);
  }

  private @Nullable Verdict barred(RuleTerms rule, Promotion<UnitBenefit> promotion, Run run) {
    Verdict unmet = promotion.when().unmet(run.context());
    if (unmet instanceof Verdict.Declined) {
      return unmet;
    }
    Reason full =
        promotion.limits().uses() != null && promotion.limits().isUsedUp(run.taken(rule))
            ? Reason.LIMIT_REACHED
            : run.atLimit(rule.header());
    if (full != null) {
      return full.decline();
    }
    if (rule.givesOnlyAGift() && run.declinesAsSoldOut(run.gifts().giftOf(rule))) {
      return Reason.OUT_OF_STOCK.decline();
    }
    if (unmet instanceof Verdict.BelowThreshold below) {
      return below.inReach(
          index.with(promotion.target().trigger()).stream()
              .anyMatch(line -> against(promotion, line) == null));
    }
    return null;
  }

  /** Hands on each line, at its new price, on which the rule beats the leader. */
  private void match(Contender contender, Consumer<PricedLine> won) {
    Promotion<UnitBenefit> promotion = contender.promotion;
    for (PricedLine line : index.with(promotion.target().trigger())) {
      Reason against = against(promotion, line);
      if (against == null) {
        bid(contender, new PricedLine(line.position(), line.line(), price(promotion, line)), won);
      } else if (contender.furthest.equals(Reason.NO_MATCHING_LINE)
          || against.equals(Reason.NOTHING_TO_GIVE)
          || against.equals(Reason.AT_FLOOR)) {
        contender.furthest = against;
      }
    }
  }

  /** Why the rule does not match a line. */
  private static @Nullable Reason against(Promotion<UnitBenefit> promotion, PricedLine line) {
    Verdict unmet = promotion.target().unmet(line);
    if (unmet != null) {
      return unmet.test() == null ? unmet.reason() : Reason.NO_MATCHING_LINE;
    }
    if (promotion.benefit() == UnitBenefit.NONE || price(promotion, line) < line.unitPrice()) {
      return null;
    }
    return promotion.benefit().price(line.unitPrice()) < line.unitPrice()
        ? Reason.AT_FLOOR
        : Reason.NOTHING_TO_GIVE;
  }

  private static long price(Promotion<UnitBenefit> promotion, PricedLine line) {
    return Math.max(
        promotion.benefit().price(line.unitPrice()),
        Math.min(line.line().floor(), line.unitPrice()));
  }

  private void bid(Contender contender, PricedLine priced, Consumer<PricedLine> won) {
    int at = priced.position();
    if (contender.firstMatch < 0) {
      contender.firstMatch = at;
    }
    Contender leader = leaders[at];
    if (leader == null
        || beats(contender.rule, leader.rule, priced.unitSaving() - best[at].unitSaving())) {
      won.accept(priced);
    }
  }

  private void lead(Contender contender, PricedLine priced) {
    leaders[priced.position()] = contender;
    best[priced.position()] = priced;
  }

  private boolean beats(RuleTerms rule, RuleTerms other, long savesMore) {
    int saving = Long.signum(savesMore);
    int priority = Integer.compare(rule.priority(), other.priority());
    int first = selection == RuleSelection.SAVING ? saving : priority;
    int second = selection == RuleSelection.SAVING ? priority : saving;
    if (first != 0 || second != 0) {
      return (first != 0 ? first : second) > 0;
    }
    return Header.NEWEST_FIRST.compare(rule.header(), other.header()) < 0;
  }

  private Outcome decide() {
    List<@Nullable RuleTerms> winners = new ArrayList<>(best.length);
    for (PricedLine line : best) {
      Contender winner = leaders[line.position()];
      winners.add(winner == null ? null : winner.rule);
      if (winner != null) {
        winner.linesWon++;
        winner.saved =
            Money.checked(winner.saved + Exact.times(line.unitSaving(), line.quantity()));
      }
    }
    return new Outcome(Basket.of(Arrays.asList(best)), winners);
  }

  private Verdict verdictOn(Contender contender) {
    if (contender.linesWon > 0) {
      return new Verdict.Applies(contender.saved);
    }
    Contender winner = contender.firstMatch < 0 ? null : leaders[contender.firstMatch];
    return winner == null
        ? contender.furthest.decline()
        : new Verdict.Declined(Reason.OUTRANKED, winner.rule.header().id());
  }
}
