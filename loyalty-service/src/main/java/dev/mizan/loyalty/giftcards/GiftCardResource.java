package dev.mizan.loyalty.giftcards;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.Versions;
import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.data.idempotency.Replay;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardAccount;
import dev.mizan.loyalty.card.CardArchive;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(GiftCardResource.PATH)
@Tag(name = "Gift cards")
@RolesAllowed(Roles.GIFT_CARDS_WRITE)
@Singleton
public final class GiftCardResource {
  static final String PATH = "/api/v1/admin/gift-cards";

  public record CardsQuery(
      @Size(max = 255) @Nullable String customerId,
      @Size(min = 4, max = 4) @Nullable String last4,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

  public record CardAdjustment(
      @Schema(description = "Negative to take money off") BigDecimal delta,
      @Size(max = 500) String reason)
      implements Body {
    long minorIn(Currency currency) {
      Problems problems = new Problems();
      problems.amount("delta", delta.abs(), currency);
      if (delta.signum() == 0) {
        problems.add("delta", ProblemCode.ZERO.of("must not be 0"));
      }
      problems.throwIfAny();
      return delta.signum() * Money.ofMajor(delta.abs(), currency).minor();
    }
  }

  public record CardState(
      @Default("true") boolean isActive,
      @Schema(description = "Null for no end") @EndOfDay @Nullable Instant expiresAt)
      implements Body {}

  public record CardLookup(@Size(max = 100) String code) implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      problems.attempt("code", () -> CardCode.plain(code));
    }
  }

  private final Cards cards;
  private final CardKeys keys;
  private final CardArchive archive;
  private final CardStatements statements;
  private final SealedCodes sealed;
  private final Idempotency idempotency;
  private final Admin admin;
  private final Shop shop;
  private final Clock clock;

  GiftCardResource(
      Cards cards,
      CardKeys keys,
      CardArchive archive,
      CardStatements statements,
      SealedCodes sealed,
      Idempotency idempotency,
      Admin admin,
      Shop shop,
      Clock clock) {
    this.cards = cards;
    this.keys = keys;
    this.archive = archive;
    this.statements = statements;
    this.sealed = sealed;
    this.idempotency = idempotency;
    this.admin = admin;
    this.shop = shop;
    this.clock = clock;
  }

  /** The answer is stored for a retry without its code, which is kept sealed and put back. */
  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make a gift card. Only this answer has its code")
  @Refuses({"409 CONFLICT", "409 IDEMPOTENCY_IN_FLIGHT", "422 IDEMPOTENCY_MISMATCH"})
  public Written<CardView> create(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, NewCard request) {
    KeyedRequest keyed = new KeyedRequest(key, admin.caller(), "POST /admin/gift-cards", request);
    AtomicReference<String> code =
        new AtomicReference<>(Objects.requireNonNullElseGet(request.code(), NewCard::madeCode));
    try {
      CardView made =
          idempotency
              .once(
                  keyed,
                  201,
                  operation -> {
                    code.updateAndGet(
                        proposed ->
                            keyed.key() == null
                                ? proposed
                                : sealed.keep(operation.id(), List.of(proposed)).get(0));
                    return Written.of(
                        CardView.of(
                            make(
                                request.draft(
                                    Objects.requireNonNull(code.get()),
                                    operation.id(),
                                    shop,
                                    clock.instant()))));
                  })
              .data();
      return Written.of(CardView.of(statements.require(made.id()), code.get()));
    } catch (Replay replay) {
      throw replay.amended(
          answer -> {
            ObjectNode card = answer.withObjectProperty("data");
            card.put(
                "code",
                sealed
                    .open(statements.require(card.get("id").asText()).origin())
                    .orElseThrow(SealedCodes::gone)
                    .get(0));
          });
    }
  }

  @GET
  @Operation(summary = "List gift cards and store credit, newest first")
  @QueryOf(CardsQuery.class)
  public Listing<CardView> list(UriInfo uri) {
    CardsQuery query = admin.query(uri, CardsQuery.class);
    CardArchive.Before before =
        query.cursor() == null ? null : Cursor.read(query.cursor(), CardArchive.Before.class);
    return Listing.cut(
            archive.page(
                query.customerId(),
                query.last4() == null ? null : query.last4().toUpperCase(Locale.ROOT),
                before,
                query.limit() + 1),
            query.limit(),
            CardArchive.Before::of)
        .map(CardView::of);
  }

  @POST
  @Path("/lookup")
  @Operation(summary = "Find a card by its whole code, which is in the body to keep it out of logs")
  @Refuses("404 NOT_FOUND")
  public Ok<CardView> lookUp(CardLookup request) {
    CardCode code = CardCode.of(request.code());
    return keys.cardsOf(List.of(code.hash())).values().stream()
        .findAny()
        .map(card -> Ok.of(CardView.of(card)))
        .orElseThrow(() -> ApiError.notFound("gift card that ends in", code.last4()));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read")
  @Refuses("404 NOT_FOUND")
  public Ok<CardView> read(@RestPath String id) {
    return Ok.of(CardView.of(statements.require(id)));
  }

  @GET
  @Path("/{id}/history")
  @Operation(summary = "List its ledger, newest first")
  @QueryOf(PageQuery.class)
  @Refuses("404 NOT_FOUND")
  public Listing<CardEntryView> history(@RestPath String id, UriInfo uri) {
    return statements.history(id, admin.query(uri, PageQuery.class));
  }

  @PATCH
  @Path("/{id}")
  @Operation(summary = "Switch it on or off, or move its end")
  @BodyOf(CardState.class)
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public Written<CardView> patch(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    JsonNode patch = body.json();
    String by = admin.caller();
    return changed(
        id,
        account -> {
          Versions.check(ifMatch, account.card().entries());
          Card.Terms terms = account.card().terms();
          CardState next =
              admin.patch(
                  new CardState(terms.isActive(), terms.expiresAt()),
                  patch,
                  CardState.class,
                  Shown.NoExtras.class);
          account.change(terms.with(next.isActive(), next.expiresAt()), by);
        });
  }

  @POST
  @Path("/{id}/adjust")
  @Operation(summary = "Put money on it, or take some off")
  @Refuses({
    "404 NOT_FOUND",
    "409 CONFLICT",
    "409 IDEMPOTENCY_IN_FLIGHT",
    "422 IDEMPOTENCY_MISMATCH"
  })
  public Written<CardView> adjust(
      @RestPath String id,
      @RestHeader(KeyedRequest.HEADER) @Nullable String key,
      @RestHeader("If-Match") @Nullable String ifMatch,
      CardAdjustment adjustment) {
    String by = admin.caller();
    return idempotency.once(
        new KeyedRequest(key, by, "POST /admin/gift-cards/" + id + "/adjust", adjustment),
        200,
        operation ->
            changed(
                id,
                account -> {
                  Card card = account.card();
                  if (!account.wasAdjustedFor(operation.id())) {
                    Versions.check(ifMatch, card.entries());
                  }
                  if (!account.adjust(
                      operation.id(),
                      adjustment.minorIn(card.currency()),
                      adjustment.reason(),
                      by)) {
                    throw new InvalidInput(
                        "delta",
                        ProblemCode.BELOW_ZERO.of(
                            "would take the balance of "
                                + Money.major(card.balance(), card.currency()).toPlainString()
                                + " below zero"));
                  }
                }));
  }

  private Card make(Cards.Draft draft) {
    Card card = keys.issue(List.of(draft), admin.caller()).iterator().next();
    if (!card.origin().equals(draft.card().origin())) {
      throw ApiError.conflict("code", ProblemCode.TAKEN.of("Another gift card has this code"));
    }
    return card;
  }

  private Written<CardView> changed(String id, Consumer<CardAccount> decision) {
    return Written.of(
        CardView.of(
            cards
                .change(
                    id,
                    account -> {
                      decision.accept(account);
                      return account.card();
                    })
                .orElseThrow(CardStatements::noSuchCard)));
  }
}
