package dev.mizan.loyalty.wallet;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Unfit;
import dev.mizan.web.json.Json;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Wakes each wallet when something in it falls due, and finishes what a crash left. A reader does
 * not depend on this: it is for the events, the reports and the inviter.
 */
@Singleton
public record WalletTimers(Wallets wallets, WalletStore store, Debts debts, Clock clock) {
  private static final Logger LOG = Logger.getLogger(WalletTimers.class);
  private static final int BATCH = 100;

  /** A wallet is tried again after this long if its replica dies, or if it fails. */
  private static final Duration RETRY_AFTER = Duration.ofSeconds(3);

  /** Gives a wallet the prizes that it is owed, and takes back those that are due back. */
  public interface Debts {
    void settle(String customerId);
  }

  @Scheduled(
      identity = "wallet-timers",
      every = "1s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  public void wakeDue() {
    List<String> due;
    do {
      due = store.due(clock.instant(), BATCH);
      due.forEach(this::wake);
    } while (due.size() == BATCH);
  }

  private void wake(String customerId) {
    Instant now = clock.instant();
    if (!store.postpone(customerId, now, now.plus(RETRY_AFTER))) {
      return;
    }
    try {
      WalletDocument filed = wallets.filed(customerId);
      store.finish(filed);
      if (filed.wallet().isOwedAPrize()) {
        debts.settle(customerId);
      }
    } catch (ApiError down) {
      LOG.warnf("A wallet's timers will be tried again: %s", down.getMessage());
    } catch (MongoException storeDown) {
      throw storeDown;
    } catch (RuntimeException failure) {
      LOG.errorf(failure, "The timers of wallet %s failed", Json.write(customerId));
      store.postpone(customerId, now.plus(RETRY_AFTER), now.plus(Duration.ofMinutes(5)));
    }
  }
}
