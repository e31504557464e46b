package dev.mizan.pricing.customer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import dev.mizan.contracts.orders.BirthdayQuery;
import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.Search;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.SharedReads;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.text.Caseless;
import dev.mizan.pricing.search.SearchKeys;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonValue;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The customers' profiles. They are read by id, each time. Every method blocks. */
@Singleton
public class Profiles implements PanacheMongoRepositoryBase<ProfileDocument, String>, StoreSetup {
  private static final String BIRTHDAY = "birthday";
  private static final String KEYS = "keys";
  private static final String SEGMENTS = "segments";
  private static final int BIRTHDAYS_A_PAGE = 500;
  private static final int OPENED_CHARACTERS = 200_000;

  private final Binder binder;
  private final Clock clock;

  private final SharedReads<ProfileDocument> reads;

  /** It saves parsing alone: the document is read each time, and is the key. */
  private final Cache<ProfileDocument, Stored<CustomerProfile>> opened =
      Caffeine.newBuilder()
          .maximumWeight(OPENED_CHARACTERS)
          .<ProfileDocument, Stored<CustomerProfile>>weigher(
              (document, profile) -> document.body().length() + document.search().length())
          .build();

  Profiles(MongoDatabase database, Binder binder, Clock clock) {
    this.reads =
        SharedReads.prompt(
            database.getCollection(ProfileDocument.COLLECTION, ProfileDocument.class));
    this.binder = binder;
    this.clock = clock;
  }

  public Optional<Stored<CustomerProfile>> read(String id) {
    return reads.find(id).map(document -> opened.get(document, this::open));
  }

  @Override
  public void apply(MongoDatabase database) {
    mongoCollection().createIndex(Indexes.ascending(BIRTHDAY, "_id"));
    mongoCollection().createIndex(Indexes.ascending(KEYS, "_id"));
    mongoCollection().createIndex(Indexes.ascending(SEGMENTS));
  }

  /** Each segment that some profile has, in one of its spellings. It reads the index alone. */
  public List<String> segments() {
    Map<String, String> spellings = new TreeMap<>();
    for (BsonValue segment : mongoCollection().distinct(SEGMENTS, BsonValue.class)) {
      // The index also has an entry for the profiles without any.
      if (segment != null && segment.isString()) {
        String name = segment.asString().getValue();
        spellings.merge(Caseless.fold(name), name, BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
    }
    return List.copyOf(spellings.values());
  }

  /** Those of the ids that have a profile. */
  public Set<String> existing(Collection<String> ids) {
    return mongoCollection()
        .distinct("_id", Filters.in("_id", ids), String.class)
        .into(new HashSet<>());
  }

  /** The first 1,000 whom a whole word of a name, a phone or an email finds. */
  public List<String> idsFoundBy(String match) {
    return mongoCollection()
        .find(foundBy(match), Document.class)
        .projection(Projections.include("_id"))
        .limit(Listing.MAX_LIMIT)
        .map(profile -> profile.getString("_id"))
        .into(new ArrayList<>());
  }

  private static List<String> keysOf(CustomerProfile profile) {
    return SearchKeys.of(profile.name(), profile.phone(), profile.email());
  }

  private static Bson foundBy(String match) {
    List<String> keys = SearchKeys.wantedBy(match);
    Bson byId = Filters.eq(match.strip());
    return keys.isEmpty() ? byId : Filters.or(byId, Filters.all(KEYS, keys));
  }

  List<String> born(BirthdayQuery query) {
    return mongoCollection()
        .find(
            Filters.and(
                Filters.in(BIRTHDAY, BirthdayQuery.recurringOn(query.day())),
                Filters.gt("_id", query.afterId()),
                Filters.gte("updatedAt", query.editedSince())))
        .sort(Sorts.ascending("_id"))
        .limit(BIRTHDAYS_A_PAGE)
        .map(ProfileDocument::id)
        .into(new ArrayList<>());
  }

  /** By id. A search reads on until it has filled its page. */
  Listing<Stored<CustomerProfile>> page(
      Search search, @Nullable String match, @Nullable String cursor, int limit) {
    Bson after = Filters.gt("_id", cursor == null ? "" : Cursor.read(cursor, Position.class).id());
    // MongoDB refuses a NUL in a pattern, and no profile has one.
    Bson wanted =
        Filters.and(
            Stream.concat(
                    Stream.of(after),
                    search.words().stream()
                        .map(
                            word ->
                                Filters.regex(
                                    "search", Pattern.quote(word.replace('\0', '\uFFFF')))))
                .toList());
    return Listing.cut(
        mongoCollection()
            .find(match == null ? wanted : Filters.and(wanted, foundBy(match)))
            .sort(Sorts.ascending("_id"))
            .limit(limit + 1)
            .map(this::open)
            .into(new ArrayList<>()),
        limit,
        stored -> Position.byId(stored.id()));
  }

  /**
   * Creates or changes each, under optimistic locking. The edit is given null where there is none,
   * and may run again.
   */
  Map<String, Stored<CustomerProfile>> save(
      Collection<String> ids,
      BiFunction<String, @Nullable Stored<CustomerProfile>, CustomerProfile> edit) {
    Map<String, Stored<CustomerProfile>> saved = new HashMap<>();
    for (List<String> left = List.copyOf(ids); !left.isEmpty(); ) {
      Map<String, Stored<CustomerProfile>> present = new HashMap<>();
      list(Filters.in("_id", left)).forEach(document -> present.put(document.id(), open(document)));
      List<Stored<CustomerProfile>> changed = new ArrayList<>();
      for (String id : left) {
        Stored<CustomerProfile> before = present.get(id);
        CustomerProfile after = edit.apply(id, before);
        if (before != null && before.value().equals(after)) {
          saved.put(id, before);
          continue;
        }
        Instant now = clock.instant();
        changed.add(
            new Stored<>(
                id,
                before == null ? 1 : before.version() + 1,
                before == null ? now : before.createdAt(),
                now,
                after));
      }
      changed.forEach(stored -> saved.put(stored.id(), stored));
      left =
          GuardedWrites.losersOf(
                  mongoCollection(), changed.stream().map(Profiles::overTheVersionBefore).toList())
              .stream()
              .map(lost -> changed.get(lost).id())
              .toList();
    }
    return saved;
  }

  private static ReplaceOneModel<ProfileDocument> overTheVersionBefore(
      Stored<CustomerProfile> stored) {
    CustomerProfile profile = stored.value();
    String digits =
        profile.phone() == null ? null : Search.fold(profile.phone()).replaceAll("\\D", "");
    String search =
        Stream.of(stored.id(), profile.name(), profile.email(), profile.phone(), digits)
            .filter(Objects::nonNull)
            .map(Search::fold)
            .collect(Collectors.joining("\n"));
    return new ReplaceOneModel<>(
        Filters.and(Filters.eq(stored.id()), Filters.eq("version", stored.version() - 1)),
        new ProfileDocument(
            stored.id(),
            ProfileDocument.FORMAT,
            stored.version(),
            stored.createdAt(),
            stored.updatedAt(),
            Json.write(profile),
            search,
            profile.birthday() == null ? null : MonthDay.from(profile.birthday()).toString(),
            keysOf(profile),
            profile.segments()),
        new ReplaceOptions().upsert(true));
  }

  private Stored<CustomerProfile> open(ProfileDocument document) {
    Formats.requireKnown("customer", document.format(), ProfileDocument.FORMAT);
    return new Stored<>(
        document.id(),
        document.version(),
        document.createdAt(),
        document.updatedAt(),
        binder.restore(document.body(), CustomerProfile.class));
  }
}
