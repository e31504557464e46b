package dev.mizan.loyalty.wallet;

import com.mongodb.MongoException;
import com.mongodb.client.MongoDatabase;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A store whose connection can drop at each point of a wallet's write. */
public final class FlakyStore extends WalletStore {
  private BooleanSupplier fails = () -> false;

  public FlakyStore(MongoDatabase database) {
    super(database);
  }

  public void failWhen(BooleanSupplier when) {
    fails = when;
  }

  public void heal() {
    fails = () -> false;
  }

  @Override
  boolean replace(Head before, Head after, Instant now) {
    mayFail();
    boolean won = super.replace(before, after, now);
    mayFail();
    return won;
  }

  @Override
  void copyToBooks(Head head) {
    for (int i = 0; i < head.journal().size(); i++) {
      if (fails.getAsBoolean()) {
        List<Filing> part = head.journal().subList(0, i);
        super.copyToBooks(new Head(head.customerId(), head.version(), head.wallet(), part));
        throw new MongoException("the connection dropped half way");
      }
    }
    super.copyToBooks(head);
  }

  private void mayFail() {
    if (fails.getAsBoolean()) {
      throw new MongoException("the connection dropped");
    }
  }
}
