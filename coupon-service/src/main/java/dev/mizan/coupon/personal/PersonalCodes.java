package dev.mizan.coupon.personal;

import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.contracts.codes.RandomCodes;
import dev.mizan.contracts.events.EventTypes;
import dev.mizan.contracts.events.Topics;
import dev.mizan.coupon.codes.CodeEnds;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.data.definition.Lots;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bson.BsonDocumentWrapper;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Single-use codes that are each for one customer. They are found in the store, and take no memory.
 * Every method blocks.
 */
@Singleton
@Startup
public final class PersonalCodes implements StoreSetup {
  private static final String COLLECTION = "personalCodes";
  private static final String CUSTOMER = "customerId";
  private static final String WITHDRAWN_AT = "withdrawnAt";
  private static final String LOT = "personal/";
  private static final int LENGTH = 12;

  private final MongoCollection<PersonalCode> issued;
  private final Outbox outbox;
  private final Issuable issuable;
  private final OwnCodes ownCodes;
  private final CodeEnds ends;
  private final Holds holds;
  private final Lots lots;
  private final Shop shop;
  private final Clock clock;

  /**
   * What a code that is no coupon's own belongs to.
   *
   * @param endsAt the code's own end
   */
  public record Owner(String couponId, @Nullable PersonalCode personal, @Nullable Instant endsAt) {
    public boolean withdrawn() {
      return personal != null && personal.withdrawnAt() != null;
    }

    /** The coupon as this code opens it. */
    public CouponTerms narrow(CouponTerms coupon) {
      CouponTerms opened =
          (personal == null ? coupon : coupon.issuedTo(personal.customerId())).endingBy(endsAt);
      return withdrawn() ? opened.switchedOff() : opened;
    }
  }

  record Issued(
      String id,
      String couponId,
      String code,
      String customerId,
      @Nullable Instant endsAt,
      @Nullable String cause,
      Instant at) {}

  PersonalCodes(
      MongoDatabase database,
      Outboxes outboxes,
      Coupons coupons,
      Issuable issuable,
      OwnCodes ownCodes,
      CodeEnds ends,
      Holds holds,
      Shop shop,
      Clock clock) {
    this.issued =
        database
            .getCollection(COLLECTION, PersonalCode.class)
            .withCodecRegistry(MongoClientSettings.getDefaultCodecRegistry());
    this.outbox = outboxes.in(COLLECTION);
    this.issuable = issuable;
    this.ownCodes = ownCodes;
    this.ends = ends;
    this.holds = holds;
    this.lots = coupons.definitions().lots(Coupons.CODES);
    this.shop = shop;
    this.clock = clock;
  }

  @Override
  public void apply(MongoDatabase database) {
    issued.createIndex(Indexes.ascending(CUSTOMER, "_id"));
  }

  /** One read for a single-use code, and two for a personal one or one with an end. */
  public Optional<Owner> ownerOf(CouponCode code) {
    return lots.holderOf(code.value()).flatMap(holder -> ownerOf(code, holder));
  }

  public Optional<Owner> ownerOf(CouponCode code, Lots.Holder holder) {
    String lot = Objects.requireNonNull(holder.lot());
    // A try that lost its race has claimed a code that nobody was given.
    return lot.startsWith(LOT)
        ? find(lot.substring(LOT.length()))
            .filter(found -> code.value().equals(found.code()))
            .map(found -> new Owner(holder.owner(), found, found.endsAt()))
        : Optional.of(
            new Owner(holder.owner(), null, ends.of(lot, List.of(code.value())).get(code.value())));
  }

  /** The first to store its answer under the id decides, so a refusal is as final as a code. */
  PersonalCode issue(CodeIssue request, boolean keepOwnCode, String author) {
    return find(request.id())
        .orElseGet(
            () -> {
              Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
              String code = null;
              if (mayIssue(request)) {
                ownCodes.beforeIssuing(request.couponId(), keepOwnCode, author);
                code = claim(request);
              }
              PersonalCode answer =
                  new PersonalCode(
                      request.id(),
                      PersonalCode.FORMAT,
                      request.couponId(),
                      request.customerId(),
                      code,
                      request.validity() == null
                          ? null
                          : request.validity().after(now, shop.zone()),
                      request.cause(),
                      now,
                      null);
              List<Message> events =
                  code == null
                      ? List.of()
                      : List.of(
                          Message.of(
                              Topics.COUPONS,
                              EventTypes.COUPON_ISSUED,
                              request.id(),
                              request.id() + "-issued",
                              now,
                              new Issued(
                                  request.id(),
                                  request.couponId(),
                                  code,
                                  request.customerId(),
                                  answer.endsAt(),
                                  request.cause(),
                                  now)));
              Document stored =
                  Outbox.addTo(
                      new Document(
                          BsonDocumentWrapper.asBsonDocument(answer, issued.getCodecRegistry())),
                      events);
              if (GuardedWrites.wins(
                  issued.withDocumentClass(Document.class), new InsertOneModel<>(stored))) {
                outbox.publish(request.id(), events);
              }
              return find(request.id()).orElseThrow();
            });
  }

  private boolean mayIssue(CodeIssue request) {
    String couponId = request.couponId();
    String customerId = request.customerId();
    if (!issuable.exists(couponId) || issuable.shutsOut(couponId, customerId)) {
      return false;
    }
    Bson theirs =
        Filters.and(
            Filters.eq(CUSTOMER, customerId),
            Filters.eq("couponId", couponId),
            Filters.exists("code"));
    return !request.onlyIfLive()
        || (issuable.check(List.of(couponId)).get(0).live()
            && issuable.hasRoom(
                couponId, customerId, () -> issued.find(theirs).into(new ArrayList<>())));
  }

  /** The mark stays, so a code whose order is cancelled later does not come back. */
  CodeWithdrawal.Outcome withdraw(String id) {
    Instant now = clock.instant();
    // Where the request for the code is still on its way, this is its answer.
    GuardedWrites.wins(
        issued,
        new InsertOneModel<>(
            new PersonalCode(id, PersonalCode.FORMAT, "", "", null, null, null, now, now)));
    issued.updateOne(
        Filters.and(Filters.eq(id), Filters.exists(WITHDRAWN_AT, false)),
        Updates.set(WITHDRAWN_AT, Date.from(now)));
    PersonalCode code = find(id).orElseThrow();
    if (code.code() == null) {
      return CodeWithdrawal.Outcome.WITHDRAWN;
    }
    return holds.isLoaded(code.pool())
        ? heldOrSpent(code.pool())
        : CodeWithdrawal.Outcome.WITHDRAWN;
  }

  private CodeWithdrawal.Outcome heldOrSpent(String pool) {
    return holds.balances(List.of(pool), null).apply(pool).used() > 0
        ? CodeWithdrawal.Outcome.SPENT
        : CodeWithdrawal.Outcome.HELD;
  }

  public boolean isWithdrawn(CouponCode code) {
    return ownerOf(code).filter(Owner::withdrawn).isPresent();
  }

  /** Newest first. */
  List<PersonalCode> of(String customerId, @Nullable String beforeId, int limit) {
    return issued
        .find(
            Filters.and(
                Filters.eq(CUSTOMER, customerId),
                Filters.exists("code"),
                beforeId == null ? Filters.empty() : Filters.lt("_id", beforeId)))
        .sort(Sorts.descending("_id"))
        .limit(limit)
        .into(new ArrayList<>());
  }

  /** The codes stay taken, and work for nobody. */
  public void handOver(String customerId, String alias) {
    issued.updateMany(Filters.eq(CUSTOMER, customerId), Updates.set(CUSTOMER, alias));
  }

  private String claim(CodeIssue request) {
    while (true) {
      String code = RandomCodes.of(LENGTH);
      if (lots.take(request.couponId(), LOT + request.id(), List.of(code)).isEmpty()) {
        return code;
      }
    }
  }

  private Optional<PersonalCode> find(String id) {
    return Optional.ofNullable(issued.find(Filters.eq(id)).first());
  }
}
