package dev.mizan.loyalty.wallet;

import com.mongodb.MongoException;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.purchase.Invitation;
import dev.mizan.loyalty.purchase.Invitation.Award;
import dev.mizan.loyalty.purchase.Occasions;
import dev.mizan.loyalty.purchase.ReferralRewards;
import dev.mizan.loyalty.wallet.WalletStore.Repeat;
import dev.mizan.web.api.ApiError;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** The one path by which a wallet is read, and the one by which it is written. */
@Singleton
@Startup
public final class Wallets {
  private static final Logger LOG = Logger.getLogger(Wallets.class);
  private static final int MOST_ATTEMPTS = 100;
  private static final int LOCKS = 4_096;
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(20).toNanos();

  private final WalletStore store;
  private final Outboxes outboxes;
  private final Occasions occasions;
  private final Shop shop;
  private final Clock clock;

  /** They only save this replica from racing itself. The version guard is what keeps order. */
  private final List<Lock> locks = Stream.<Lock>generate(ReentrantLock::new).limit(LOCKS).toList();

  private record Decided<R>(R result, Wallet wallet) {}

  public Wallets(
      WalletStore store, Outboxes outboxes, Occasions occasions, Shop shop, Clock clock) {
    this.occasions = occasions;
    this.store = store;
    this.outboxes = outboxes;
    this.shop = shop;
    this.clock = clock;
    outboxes.in(RecordCollection.ENTRIES.name());
    outboxes.in(RecordCollection.NOTICES.name());
    outboxes.in(RecordCollection.PRIZES.name());
    outboxes.in(RecordCollection.EARNED_PRIZES.name());
  }

  /** The wallet as of now. It takes one read, unless a timer has just fallen due. */
  public Wallet read(String customerId) {
    return look(customerId, Account::wallet);
  }

  /** Asks a question of the wallet as of now. Whatever the question changes is dropped. */
  public <R> R look(String customerId, Function<Account, R> question) {
    return retrying(
        () -> {
          WalletDocument document = store.read(customerId);
          Instant now = now();
          if (document.wallet().isBehind(now)) {
            apply(customerId, account -> {});
            return Optional.empty();
          }
          Account account =
              new Account(document.wallet(), store.records(document), occasions, shop);
          account.catchUp(now);
          return Optional.of(question.apply(account));
        });
  }

  /**
   * Makes a decision on the wallet as of now, and stores all of it or nothing. The decision may run
   * several times, so it must do nothing but work on the account.
   */
  public <R> R change(String customerId, Function<Account, R> decision) {
    return change(customerId, Repeat.HARMFUL, decision);
  }

  private <R> R change(String customerId, Repeat repeat, Function<Account, R> decision) {
    Decided<R> decided;
    Lock lock = locks.get(Math.floorMod(customerId.hashCode(), LOCKS));
    lock.lock();
    try {
      decided = retrying(() -> attempt(customerId, repeat, decision));
    } finally {
      lock.unlock();
    }
    if (decided.wallet().owesInviter()) {
      leavingToTimers(() -> passOnReferral(customerId, decided.wallet()));
    }
    return decided.result();
  }

  /** As {@link #change}, for a decision with no result. */
  public void apply(String customerId, Consumer<Account> decision) {
    change(
        customerId,
        account -> {
          decision.accept(account);
          return true;
        });
  }

  /**
   * As {@link #apply}, for news of an order, which may still name a customer who has been erased
   * since. The decision must change nothing when it is made a second time.
   */
  public void applyToOrder(String customerId, String orderId, Consumer<Account> decision) {
    Optional<String> alias =
        change(
            customerId,
            Repeat.HARMLESS,
            account -> {
              Optional<String> moved =
                  account.purchases().knows(orderId)
                      ? Optional.empty()
                      : store.ownerOfMoved(orderId).filter(owner -> !owner.equals(customerId));
              if (moved.isEmpty()) {
                decision.accept(account);
              }
              return moved;
            });
    alias.ifPresent(owner -> apply(owner, decision));
  }

  /** The id that an order's customer has now, which is an alias once they are erased. */
  public String ownerOf(String customerId, String orderId) {
    return store.ownerOfMoved(orderId).orElse(customerId);
  }

  /** The wallet as of now, with all its records in their books. */
  WalletDocument filed(String customerId) {
    apply(customerId, account -> {});
    WalletDocument document = store.read(customerId);
    if (!document.journal().isEmpty()) {
      store.finish(document);
    }
    return document;
  }

  private <R> Optional<Decided<R>> attempt(
      String customerId, Repeat repeat, Function<Account, R> decision) {
    Instant now = now();
    while (true) {
      WalletDocument document = store.read(customerId);
      WalletRecords records = store.records(document);
      Account account = new Account(document.wallet(), records, occasions, shop);
      if (account.catchUp(now)) {
        R result = decision.apply(account);
        account.catchUp(now);
        return commit(document, account, records, now, repeat)
            ? Optional.of(new Decided<>(result, account.wallet()))
            : Optional.empty();
      }
      if (!commit(document, account, records, now, repeat)) {
        return Optional.empty();
      }
    }
  }

  private boolean commit(
      WalletDocument before, Account account, WalletRecords records, Instant now, Repeat repeat) {
    Journal journal = new Journal(before, account, records, shop.currency(), now);
    if (journal.filings().isEmpty() && !account.wallet().differsFrom(before.wallet())) {
      return true;
    }
    WalletDocument after =
        new WalletDocument(
            before.customerId(), before.version() + 1, account.wallet(), journal.filings());
    if (!store.replace(before, after, now, repeat)) {
      return false;
    }
    leavingToTimers(
        () -> {
          store.finish(after);
          for (Journal.Announcement event : journal.announcements()) {
            Outbox outbox = outboxes.in(event.book());
            outbox.publish(event.id(), List.of(event.message()));
          }
        });
    return true;
  }

  /**
   * The one effect that spans two wallets. The friend's remembers it until the inviter's has it.
   */
  private void passOnReferral(String friendId, Wallet friend) {
    Invitation invitation = Objects.requireNonNull(friend.standing().invitation());
    Award award = Objects.requireNonNull(invitation.award());
    Function<Account, Boolean> credit =
        inviter -> {
          ReferralRewards.follow(friendId, award, inviter.bonuses());
          return true;
        };
    // Not through change, which would chase what the inviter owes in turn, perhaps in a circle.
    retrying(() -> attempt(invitation.inviterId(), Repeat.HARMFUL, credit));
    apply(friendId, account -> account.purchases().referral().passedOn(award));
  }

  /** For what follows a write that is safe already, and so must not fail its caller. */
  private static void leavingToTimers(Runnable step) {
    try {
      step.run();
    } catch (MongoException | ApiError failure) {
      LOG.warnf("A wallet's write will be finished later: %s", failure.getMessage());
    }
  }

  private static <R> R retrying(Supplier<Optional<R>> attempt) {
    for (int attempts = 0; attempts < MOST_ATTEMPTS; attempts++) {
      Optional<R> result = unlessOvertaken(attempt);
      if (result.isPresent()) {
        return result.get();
      }
      if (attempts > 0) {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(LONGEST_PAUSE_NANOS));
      }
    }
    throw ApiError.unavailable("This wallet");
  }

  private static <R> Optional<R> unlessOvertaken(Supplier<Optional<R>> attempt) {
    try {
      return attempt.get();
    } catch (WalletStore.Overtaken overtaken) {
      return Optional.empty();
    }
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }
}
