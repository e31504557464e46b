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
  boolean replace(WalletDocument before, WalletDocument after, Instant now, Repeat repeat) {
    mayFail();
    boolean won = super.replace(before, after, now, repeat);
    mayFail();
    return won;
  }

  @Override
  void copyToBooks(WalletDocument document) {
    for (int i = 0; i < document.journal().size(); i++) {
      if (fails.getAsBoolean()) {
        List<JournalEntry> part = document.journal().subList(0, i);
        super.copyToBooks(
            new WalletDocument(document.customerId(), document.version(), document.wallet(), part));
        throw new MongoException("the connection dropped half way");
      }
    }
    super.copyToBooks(document);
  }

  private void mayFail() {
    if (fails.getAsBoolean()) {
      throw new MongoException("the connection dropped");
    }
  }
}
