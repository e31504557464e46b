package dev.mizan.console.shop.cart;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.shop.quote.Item;
import dev.mizan.console.visit.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The visitor's cart: in a cookie until they sign in, and from then on the API's stored cart. */
@Named
@RequestScoped
public class Cart {
  private static final String COOKIE = "mizan-cart";

  record Contents(List<Item> items) {}

  record Quantity(long quantity) {}

  private final Api api;
  private final Visit visit;
  private @Nullable Answer<Contents> contents;

  Cart(Api api, Visit visit) {
    this.api = api;
    this.visit = visit;
  }

  public List<Item> items() {
    return contents().orThrow().items();
  }

  /** For the header, which shows no number when the cart cannot be read. */
  public long units() {
    return contents().optional().stream()
        .flatMap(read -> read.items().stream())
        .mapToLong(Item::quantity)
        .sum();
  }

  void addOne(String variantId) {
    long held =
        items().stream()
            .filter(item -> item.variantId().equals(variantId))
            .mapToLong(Item::quantity)
            .sum();
    set(new Item(variantId, Math.min(held + 1, Item.MOST)));
  }

  /** A quantity of 0 removes the line. */
  void set(Item item) {
    List<Item> before = items();
    if (visit.isSignedIn()) {
      contents = new Answer.Ok<>(store(item).orThrow());
      return;
    }
    List<Item> after = GuestCart.with(before, item);
    String cookie = GuestCart.write(after);
    if (cookie.length() > GuestCart.LONGEST) {
      throw new Refused(Failure.of(401, "GUEST_CART_FULL"));
    }
    visit.cookies().write(COOKIE, cookie);
    contents = new Answer.Ok<>(new Contents(after));
  }

  private Answer<Contents> contents() {
    if (contents == null) {
      List<Item> asGuest = GuestCart.read(visit.cookies().read(COOKIE));
      contents = visit.isSignedIn() ? stored(asGuest) : new Answer.Ok<>(new Contents(asGuest));
    }
    return contents;
  }

  /** Moves what was gathered as a guest into the stored cart. Doing so twice changes nothing. */
  private Answer<Contents> stored(List<Item> asGuest) {
    for (Item item : asGuest) {
      Optional<Failure> outage = store(item).refusal().filter(failure -> failure.status() != 400);
      if (outage.isPresent()) {
        return new Answer.Failed<>(outage.get());
      }
    }
    if (!asGuest.isEmpty()) {
      visit.cookies().remove(COOKIE);
    }
    return api.get("/cart").as(Contents.class);
  }

  private Answer<Contents> store(Item item) {
    return api.put("/cart/items/{}", item.variantId())
        .body(new Quantity(item.quantity()))
        .as(Contents.class);
  }
}
