package dev.mizan.pricing.points;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.pricing.throttle.Visitors;
import dev.mizan.web.access.Caller;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/gift-cards/balance")
@Tag(name = "Gift cards")
@Singleton
public final class CardBalanceResource {
  public record BalanceRequest(
      @Size(max = 100) String code,
      @Schema(description = "For a shop's server: whose card it may be") @Size(min = 1, max = 255)
          @Nullable String customerId,
      @Schema(description = "For a shop's server: unknown codes are counted against it")
          @Size(min = 1, max = 255)
          @Nullable String shopperKey)
      implements Body {
    @Override
    public void check(Problems problems, Shop shop) {
      problems.attempt("code", () -> CardCode.plain(code));
    }
  }

  public record CardBalance(
      String last4,
      Currency currency,
      BigDecimal balance,
      long balanceMinor,
      @Nullable Instant expiresAt,
      @Schema(description = "inactive or expired, where it cannot pay")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          CardQuery.@Nullable Rejection rejected) {}

  private final CardLookUps cards;
  private final Callers callers;
  private final Visitors visitors;

  CardBalanceResource(CardLookUps cards, Callers callers, Visitors visitors) {
    this.cards = cards;
    this.callers = callers;
    this.visitors = visitors;
  }

  @POST
  @PermitAll
  @Operation(summary = "Read a gift card's balance. One that is a customer's own needs their token")
  @Refuses({"403 FORBIDDEN", "404 NOT_FOUND", "429 RATE_LIMITED"})
  public Uni<Ok<CardBalance>> balance(BalanceRequest request) {
    CardCode code = CardCode.of(request.code());
    Guesser address = visitors.current();
    return callers
        .ifSignedIn()
        .chain(
            caller -> {
              boolean server =
                  caller.filter(known -> known.roles().contains(Roles.INTEGRATION)).isPresent();
              if ((request.customerId() != null || request.shopperKey() != null) && !server) {
                throw ApiError.forbidden(
                    "customerId and shopperKey need the role " + Roles.INTEGRATION);
              }
              String customerId =
                  request.customerId() != null
                      ? request.customerId()
                      : caller.map(Caller::sub).orElse(null);
              Guesser guesser;
              if (request.shopperKey() != null) {
                guesser = Guesser.shopper(request.shopperKey());
              } else if (customerId == null) {
                guesser = address;
              } else {
                guesser =
                    server && request.customerId() == null
                        ? Guesser.client(customerId)
                        : Guesser.customer(customerId);
              }
              return cards.ask(
                  new CardQuery(List.of(code.hash()), customerId, null, null), List.of(guesser));
            })
        .map(
            answer -> {
              CardQuery.Found card = answer.withCodeHash(code.hash());
              if (card == null) {
                throw ApiError.notFound("gift card that ends in", code.last4());
              }
              return Ok.of(
                  new CardBalance(
                      code.last4(),
                      card.currency(),
                      Money.major(card.balance(), card.currency()),
                      card.balance(),
                      card.expiresAt(),
                      card.closed()));
            });
  }
}
