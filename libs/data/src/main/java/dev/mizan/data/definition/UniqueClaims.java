package dev.mizan.data.definition;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.api.ApiError;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * Keeps values unique by claiming each as an {@code _id}, which holds under sharding too. A claim
 * is never given back: it counts only while its owner has the value or is about to write it, so no
 * crash can leave a value locked.
 */
final class UniqueClaims {
  /** How long a claim waits for the write that it was made for. */
  static final Duration LEASE = Duration.ofSeconds(30);

  private static final int FORMAT = 1;

  /**
   * @param version the owner's version that is to have the value
   * @param attempt the one write that may withdraw it; null once two writes share it
   * @param lot set for a value that is held in bulk; see {@link Lots}
   */
  public record Claim(
      @BsonId String key,
      int format,
      String owner,
      long version,
      Instant at,
      @Nullable String attempt,
      @Nullable String lot) {}

  /** A value that the given version of a definition is about to have. */
  record Wish(Unique unique, String owner, long version, @Nullable String lot) {}

  /** What the store holds of a claim's owner now: version 0 if nothing. */
  record Owner(long version, boolean exists, Set<String> keys) {}

  private final MongoCollection<Claim> claims;
  private final Clock clock;

  UniqueClaims(MongoDatabase database, Clock clock) {
    this.claims = database.getCollection("claims", Claim.class);
    this.clock = clock;
  }

  /** Claims every value, or none and throws a 409. */
  void take(List<Wish> wishes, Function<String, Owner> owners) {
    String attempt = UUID.randomUUID().toString();
    List<InsertOneModel<Claim>> inserts =
        wishes.stream()
            .map(wish -> new InsertOneModel<>(claim(wish, wish.version(), attempt)))
            .toList();
    for (int position : new TreeSet<>(GuardedWrites.losersOf(claims, inserts))) {
      Wish wish = wishes.get(position);
      if (!takeOver(wish, attempt, owners)) {
        claims.deleteMany(
            Filters.and(
                Filters.in("_id", wishes.stream().map(each -> each.unique().key()).toList()),
                Filters.eq("attempt", attempt)));
        Unique unique = wish.unique();
        throw ApiError.conflict(
            unique.field(),
            ProblemCode.TAKEN.of("The " + unique.space() + " " + unique.value() + " is taken"));
      }
    }
  }

  /** Claims what it can for a lot, and returns the wishes that it could not. */
  List<Wish> takeEach(List<Wish> wishes, Function<String, Owner> owners) {
    Map<String, Wish> contested = new HashMap<>();
    GuardedWrites.losersOf(
            claims,
            wishes.stream()
                .map(wish -> new InsertOneModel<>(claim(wish, wish.version(), null)))
                .toList())
        .forEach(
            position -> contested.put(wishes.get(position).unique().key(), wishes.get(position)));
    List<Wish> refused = new ArrayList<>();
    for (Claim held : read(contested.keySet())) {
      if (counts(held, owners.apply(held.owner()))) {
        Wish wish = Objects.requireNonNull(contested.remove(held.key()));
        if (!Objects.equals(held.lot(), wish.lot())) {
          refused.add(wish);
        }
      }
    }
    contested.values().stream().filter(wish -> !takeOver(wish, null, owners)).forEach(refused::add);
    return refused;
  }

  List<Claim> read(Collection<String> keys) {
    return keys.isEmpty()
        ? List.of()
        : claims.find(Filters.in("_id", keys)).into(new ArrayList<>());
  }

  void drop(List<String> keys, String lot) {
    claims.deleteMany(Filters.and(Filters.in("_id", keys), Filters.eq("lot", lot)));
  }

  private boolean takeOver(Wish wish, @Nullable String attempt, Function<String, Owner> owners) {
    while (true) {
      Claim held = claims.find(Filters.eq(wish.unique().key())).first();
      if (held == null) {
        if (GuardedWrites.wins(
            claims, new InsertOneModel<>(claim(wish, wish.version(), attempt)))) {
          return true;
        }
        continue;
      }
      boolean own = held.owner().equals(wish.owner()) && Objects.equals(held.lot(), wish.lot());
      if (!own && counts(held, owners.apply(held.owner()))) {
        return false;
      }
      Claim next =
          own
              ? claim(wish, Math.max(held.version(), wish.version()), null)
              : claim(wish, wish.version(), attempt);
      var unchanged =
          Filters.and(
              Filters.eq(held.key()),
              Filters.eq("owner", held.owner()),
              Filters.eq("version", held.version()),
              Filters.eq("at", held.at()));
      if (claims.replaceOne(unchanged, next).getMatchedCount() == 1) {
        return true;
      }
    }
  }

  boolean counts(Claim claim, Owner owner) {
    if (claim.lot() != null) {
      return owner.exists();
    }
    boolean inFlight =
        owner.version() < claim.version() && clock.instant().isBefore(claim.at().plus(LEASE));
    return inFlight || owner.keys().contains(claim.key());
  }

  private Claim claim(Wish wish, long version, @Nullable String attempt) {
    return new Claim(
        wish.unique().key(), FORMAT, wish.owner(), version, clock.instant(), attempt, wish.lot());
  }
}
