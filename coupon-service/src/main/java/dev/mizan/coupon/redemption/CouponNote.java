package dev.mizan.coupon.redemption;

import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Hold;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.bson.Document;

/** What a hold's document says of its coupons. The consumed holds are the ledger of redemptions. */
@Singleton
final class CouponNote implements StoreSetup {
  private static final String FIRST = "coupon";
  private static final String MORE = "moreCoupons";

  /** Where a coupon's id may stand. */
  static final List<String> ID_FIELDS = List.of(FIRST + ".id", MORE + ".id");

  static final List<String> CODE_FIELDS = List.of(FIRST + ".code", MORE + ".code");

  static Document of(CouponClaim claim) {
    Document note = new Document(FIRST, encode(claim));
    return claim.more() == null
        ? note
        : note.append(MORE, claim.more().stream().map(CouponNote::encode).toList());
  }

  static CouponClaim claimIn(Hold.Purpose purpose) {
    return CouponClaim.of(
        Stream.concat(
                Stream.of(purpose.note().get(FIRST, Document.class)),
                purpose.note().getList(MORE, Document.class, List.of()).stream())
            .map(CouponNote::decode)
            .toList());
  }

  @Override
  public void apply(MongoDatabase database) {
    Stream.concat(ID_FIELDS.stream(), CODE_FIELDS.stream())
        .forEach(field -> Holds.indexConsumedBy(database, field));
  }

  private static Document encode(CouponClaim claim) {
    return new Document("id", claim.couponId())
        .append("code", claim.code().value())
        .append("discount", claim.discountMinor())
        .append("currency", claim.currency().getCurrencyCode());
  }

  private static CouponClaim decode(Document coupon) {
    return new CouponClaim(
        coupon.getString("id"),
        new CouponCode(coupon.getString("code")),
        coupon.getLong("discount"),
        Currency.getInstance(coupon.getString("currency")));
  }
}
