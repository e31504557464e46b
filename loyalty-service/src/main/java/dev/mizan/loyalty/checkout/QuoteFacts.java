package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.loyalty.campaign.BonusCampaign;
import dev.mizan.loyalty.campaign.BonusCampaigns;
import dev.mizan.loyalty.challenge.Challenges;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.client.QuoteRoutes;
import dev.mizan.web.threads.Blocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * What a quote needs to know. It takes one read, and one more for each limited bonus and each
 * challenge on offer.
 */
@Singleton
public record QuoteFacts(
    Wallets wallets, RateBook rates, BonusCampaigns campaigns, Challenges challenges) {

  void route(@Observes Router router, QuoteRoutes routes) {
    routes.post(
        router, PointsQuery.PATH, PointsQuery.class, query -> Blocking.call(() -> of(query)));
  }

  public PointsFacts of(PointsQuery query) {
    Rates current = rates.current();
    List<Bonus> onOffer = campaigns.live(BonusCampaign.ORDER);
    List<ChallengeTerms> live = challenges.live();
    String freed = query.freedOrderId();
    return wallets.look(
        query.customerId(),
        account ->
            new PointsFacts(
                freed == null ? account.ledger().available() : account.availableWithout(freed),
                current.version(),
                current.paying(),
                new EarningTerms(
                    current.paying().pointValue(),
                    current.cashbackFor(account.purchases().standing().spend()),
                    onOffer.stream().filter(account.tallies()::hasUseLeft).toList(),
                    current.earnOn(),
                    null),
                new Customer.Loyalty(
                    current
                        .tierFor(account.purchases().standing().spend())
                        .map(Rates.Tier::name)
                        .orElse(null),
                    account.purchases().standing().invitation() != null),
                live.stream()
                    .map(
                        terms ->
                            new PointsFacts.Challenge(terms, account.challenges().of(terms.id())))
                    .filter(each -> !each.progress().isOver(each.terms()))
                    .toList()));
  }
}
