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
import dev.mizan.contracts.codes.RandomCodes;
import dev.mizan.contracts.events.EventTypes;
import dev.mizan.contracts.events.Topics;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.data.definition.Lots;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bson.BsonDocumentWrapper;
import org.bson.Document;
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
  private static final String LOT = "personal/";
  private static final int LENGTH = 12;

  private final MongoCollection<PersonalCode> issued;
  private final Outbox outbox;
  private final Registry registry;
  private final Coupons coupons;
  private final Lots lots;
  private final Shop shop;
  private final Clock clock;

  /** What a code that is no coupon's own belongs to. */
  public record Owner(String couponId, @Nullable PersonalCode personal) {}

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
      Registry registry,
      Coupons coupons,
      Shop shop,
      Clock clock) {
    this.issued =
        database
            .getCollection(COLLECTION, PersonalCode.class)
            .withCodecRegistry(MongoClientSettings.getDefaultCodecRegistry());
    this.outbox = outboxes.in(COLLECTION);
    this.registry = registry;
    this.coupons = coupons;
    this.lots = coupons.definitions().lots(Coupons.CODES);
    this.shop = shop;
    this.clock = clock;
  }

  @Override
  public void apply(MongoDatabase database) {
    issued.createIndex(Indexes.ascending(CUSTOMER, "_id"));
  }

  /** One read for a single-use code, and two for a personal one. */
  public Optional<Owner> ownerOf(CouponCode code) {
    return lots.holderOf(code.value())
        .flatMap(
            holder -> {
              String lot = Objects.requireNonNull(holder.lot());
              // A try that lost its race has claimed a code that nobody was given.
              return lot.startsWith(LOT)
                  ? find(lot.substring(LOT.length()))
                      .filter(found -> code.value().equals(found.code()))
                      .map(found -> new Owner(holder.owner(), found))
                  : Optional.of(new Owner(holder.owner(), null));
            });
  }

  /** The first to store its answer under the id decides, so a refusal is as final as a code. */
  PersonalCode issue(CodeIssue request) {
    return find(request.id())
        .orElseGet(
            () -> {
              CodeIssue.Check coupon = check(request.couponId());
              Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
              String code =
                  (request.onlyIfLive() ? coupon.live() : coupon.exists()) ? claim(request) : null;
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
                      now);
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

  /** Its weekly hours do not count, since the code can wait for them. */
  CodeIssue.Check check(String couponId) {
    registry.catchUp();
    Stored<Coupon> stored = coupons.definitions().snapshot().get(couponId);
    Lifetime life = stored == null ? null : stored.value().lifetime();
    return new CodeIssue.Check(
        couponId,
        life != null,
        life != null
            && new Lifetime(life.switchedOn(), life.startAt(), life.endAt(), null)
                .isLive(clock.instant(), shop.zone()));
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
