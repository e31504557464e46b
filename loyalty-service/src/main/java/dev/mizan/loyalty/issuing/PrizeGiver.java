package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.card.CardEntry;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.wallet.Account;
import dev.mizan.loyalty.wallet.WalletTimers;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Makes the code or the credit that a wallet is owed, under the prize's own id, and then tells the
 * wallet. Both steps may be repeated.
 */
@Singleton
public record PrizeGiver(Wallets wallets, Credits credits, CodeIssuer codes, Shop shop)
    implements WalletTimers.Debts {
  private static final Logger LOG = Logger.getLogger(PrizeGiver.class);

  /** Of a customer's redemptions of one reward. */
  public static String tallyOf(String rewardId) {
    return "reward:" + rewardId;
  }

  @Override
  public void settle(String customerId) {
    for (List<Prize> owed = owedTo(customerId); !owed.isEmpty(); owed = owedTo(customerId)) {
      owed.forEach(prize -> give(customerId, prize));
    }
  }

  /**
   * @throws ApiError while the coupon service is down; the prize is then still owed
   */
  public Prize give(String customerId, Prize prize) {
    Gives gives = prize.gives();
    if (gives.couponId() == null) {
      long amount = Money.ofMajor(Objects.requireNonNull(gives.credit()), shop.currency()).minor();
      credits.apply(
          customerId,
          shop.currency(),
          card -> card.move(prize.id(), CardEntry.CardMove.CREDIT, amount, prize.name(), null));
      return end(customerId, prize, account -> account.prizes().given(prize, null, null));
    }
    CodeIssue.Answer answer =
        codes.issue(
            new CodeIssue(
                prize.id(),
                gives.couponId(),
                customerId,
                gives.validity(),
                prize.name(),
                prize.paid() != null));
    if (answer.code() != null) {
      return end(
          customerId,
          prize,
          account -> account.prizes().given(prize, answer.code(), answer.endsAt()));
    }
    LOG.warnf(
        "Prize %s was not given, because the coupon %s is gone or not live",
        prize.id(), Json.write(gives.couponId()));
    return end(
        customerId,
        prize,
        account -> {
          account
              .tallies()
              .of(tallyOf(prize.sourceId()))
              .ifPresent(count -> account.tallies().set(tallyOf(prize.sourceId()), count - 1));
          return account.prizes().failed(account.prizes().find(prize.id()).orElseThrow());
        });
  }

  private Prize end(String customerId, Prize prize, Function<Account, Prize> decision) {
    return wallets.change(
        customerId,
        account -> {
          // It is missing only where a rival has ended it, and its customer has been erased since.
          Prize present =
              account
                  .prizes()
                  .find(prize.id())
                  .orElseThrow(() -> ApiError.unavailable("This wallet"));
          return present.state() == Prize.PrizeState.OWED ? decision.apply(account) : present;
        });
  }

  private List<Prize> owedTo(String customerId) {
    return wallets.look(customerId, account -> account.prizes().firstOwed());
  }
}
