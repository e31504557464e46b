package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Award;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.GiftTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Gift;
import dev.mizan.engine.quote.GiftWarning;
import dev.mizan.engine.text.CodePoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Merges the gifts of offers, price rules and gift rules, and checks each against its stock. */
final class Gifts {
  record Outcome(List<Gift> granted, List<GiftWarning> warnings, Set<GiftKey> stockNeeded) {}

  private record Earned(long qty, Gift.Source source) {
    Earned plus(Earned more) {
      return new Earned(
          Money.checked(qty + more.qty), source == more.source ? source : Gift.Source.RULE);
    }
  }

  private final Map<GiftKey, Earned> earned = new TreeMap<>(GiftKey.ORDER);
  private final Map<String, Long> unknownSkus = new TreeMap<>(CodePoints.ORDER);

  private Gifts() {}

  static Outcome grant(PriceRules.Outcome rules, Offers.Outcome offers, Run run) {
    Gifts gifts = new Gifts();
    offers.gifts().forEach(award -> gifts.earn(award, Gift.Source.OFFER));
    GiftLookup lookup = run.gifts();
    if (run.cart().declineGifts() != DeclineGifts.ALL) {
      for (RuleTerms rule : rules.winners()) {
        if (rule != null && rule.giftSku() != null) {
          gifts.earnSku(rule.giftSku(), lookup.giftOf(rule));
        }
      }
    }
    Bid.Turn turn = new Bid.Turn(run, offers.basket(), offers.basket(), 0);
    for (GiftTerms rule : run.facts().gifts().rules()) {
      if (!run.skips(rule)) {
        Bid bid =
            Bid.withinLimits(rule.compile(), turn, award -> lookup.find(rule.gift()).verdict());
        run.verdicts().add(rule, bid);
        // Earned even where it is out of stock, which the quote then warns of.
        gifts.earn(bid.award(), Gift.Source.RULE);
      }
    }
    gifts.earned.keySet().removeIf(run::declinesAsSoldOut);
    return gifts.takeFrom(lookup, run.facts().policy().maxGiftQuantity());
  }

  private void earn(Award award, Gift.Source source) {
    if (award.gift() != null) {
      earned.merge(award.gift(), new Earned(award.giftQty(), source), Earned::plus);
    }
  }

  private void earnSku(String sku, @Nullable GiftKey gift) {
    if (gift == null) {
      unknownSkus.merge(sku, 1L, Long::sum);
    } else {
      earn(Award.ofGift(gift, 1), Gift.Source.RULE);
    }
  }

  private Outcome takeFrom(GiftLookup lookup, @Nullable Integer most) {
    List<Gift> granted = new ArrayList<>();
    List<GiftWarning> warnings = new ArrayList<>();
    unknownSkus.forEach(
        (sku, qty) ->
            warnings.add(
                new GiftWarning(
                    GiftWarning.Type.GIFT_PRODUCT_NOT_FOUND, null, Titles.all(sku), qty, 0)));
    if (most != null) {
      earned.replaceAll((key, all) -> new Earned(Math.min(all.qty(), most), all.source()));
    }
    earned.forEach(
        (key, wanted) -> {
          GiftLookup.Finding found = lookup.find(key);
          long given = Math.min(wanted.qty(), found.available());
          if (given > 0) {
            granted.add(new Gift(key, given, found.titles(), wanted.source()));
          }
          if (given < wanted.qty()) {
            GiftWarning.Type type =
                Objects.requireNonNullElse(found.obstacle(), GiftWarning.Type.GIFT_PARTIAL_STOCK);
            warnings.add(new GiftWarning(type, key, found.titles(), wanted.qty(), given));
          }
        });
    return new Outcome(granted, warnings, lookup.untold());
  }
}
