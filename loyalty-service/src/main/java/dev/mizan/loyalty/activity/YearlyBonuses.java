package dev.mizan.loyalty.activity;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.mizan.contracts.orders.BirthdayQuery;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.campaign.BonusCampaign;
import dev.mizan.loyalty.purchase.Occasions;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Gives the birthday and anniversary campaigns' bonuses on the day. Every replica does, and a
 * wallet takes each once a year. With no such campaign live, it asks nobody anything.
 */
@Singleton
public final class YearlyBonuses {
  private static final Logger LOG = Logger.getLogger(YearlyBonuses.class);

  /** Allows for slow writes, and for clocks that differ. */
  private static final Duration OVERLAP = Duration.ofMinutes(1);

  private final Occasions occasions;
  private final Wallets wallets;
  private final Registrations registrations;
  private final ServiceClients services;
  private final Shop shop;
  private final Clock clock;
  private final Map<String, Round> latest = new ConcurrentHashMap<>();

  /** After a whole round, the next of the same day and campaigns only looks at who is new. */
  private record Round(LocalDate day, List<Bonus> bonuses, Instant began) {}

  YearlyBonuses(
      Occasions occasions,
      Wallets wallets,
      Registrations registrations,
      ServiceClients services,
      Shop shop,
      Clock clock) {
    this.occasions = occasions;
    this.wallets = wallets;
    this.registrations = registrations;
    this.services = services;
    this.shop = shop;
    this.clock = clock;
  }

  @Scheduled(
      identity = "yearly-bonuses",
      every = "3s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void give() {
    give(
        BonusCampaign.ANNIVERSARY,
        query -> {
          registrations.noteTheEarlierOnes();
          return registrations.joined(query);
        });
    give(
        BonusCampaign.BIRTHDAY,
        query ->
            services
                .pricing()
                .post(BirthdayQuery.PATH, query, BirthdayQuery.Answer.class)
                .await()
                .indefinitely()
                .customerIds());
  }

  private void give(String trigger, Function<BirthdayQuery, List<String>> pageOf) {
    try {
      Instant now = clock.instant();
      Round round = new Round(LocalDate.ofInstant(now, shop.zone()), occasions.live(trigger), now);
      Round before = latest.get(trigger);
      Instant since =
          before != null
                  && before.day().equals(round.day())
                  && before.bonuses().equals(round.bonuses())
              ? before.began().minus(OVERLAP)
              : Instant.EPOCH;
      List<String> page =
          round.bonuses().isEmpty()
              ? List.of()
              : pageOf.apply(new BirthdayQuery(round.day(), since, ""));
      for (;
          !page.isEmpty();
          page = pageOf.apply(new BirthdayQuery(round.day(), since, page.get(page.size() - 1)))) {
        page.forEach(
            customerId ->
                wallets.apply(
                    customerId,
                    account ->
                        round
                            .bonuses()
                            .forEach(
                                bonus ->
                                    account
                                        .bonuses()
                                        .awardOnce(bonus, "year:" + round.day().getYear()))));
      }
      latest.put(trigger, round);
    } catch (ApiError down) {
      LOG.warnf("The bonuses for %s will be tried again: %s", trigger, down.getMessage());
    }
  }
}
