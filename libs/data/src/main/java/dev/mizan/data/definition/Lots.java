package dev.mizan.data.definition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Unique values that a definition holds in bulk, beside those in its body, such as a coupon's
 * single-use codes. Each is held in a named lot, for as long as the definition exists.
 */
public record Lots(UniqueClaims claims, Function<String, UniqueClaims.Owner> owners, String space) {

  /**
   * @param lot null where the value is in the owner's body
   */
  public record Holder(String owner, @Nullable String lot) {}

  /** Claims those that are free, and returns the rest. Taking a lot again changes nothing. */
  public Set<String> take(String owner, String lot, List<String> values) {
    return claims
        .takeEach(
            values.stream()
                .map(value -> new UniqueClaims.Wish(unique(value), owner, 0, lot))
                .toList(),
            remembering())
        .stream()
        .map(wish -> wish.unique().value())
        .collect(Collectors.toSet());
  }

  /** Who has each of these values now. Free ones are left out. */
  public Map<String, Holder> holders(List<String> values) {
    Function<String, UniqueClaims.Owner> known = remembering();
    Map<String, Holder> holders = new HashMap<>();
    for (UniqueClaims.Claim claim : claims.read(keys(values))) {
      if (claims.counts(claim, known.apply(claim.owner()))) {
        holders.put(
            claim.key().substring(unique("").key().length()),
            new Holder(claim.owner(), claim.lot()));
      }
    }
    return holders;
  }

  /** One read by {@code _id}. The definition that it names may have been deleted. */
  public Optional<Holder> holderOf(String value) {
    return lastHolderOf(value).filter(holder -> holder.lot() != null);
  }

  /** The same, also for a value that is or once was in a definition's body. */
  public Optional<Holder> lastHolderOf(String value) {
    return claims.read(keys(List.of(value))).stream()
        .map(claim -> new Holder(claim.owner(), claim.lot()))
        .findAny();
  }

  /** Frees the room that a deleted definition's lot took. */
  public void drop(String lot, List<String> values) {
    claims.drop(keys(values), lot);
  }

  private Function<String, UniqueClaims.Owner> remembering() {
    Map<String, UniqueClaims.Owner> read = new HashMap<>();
    return id -> read.computeIfAbsent(id, owners);
  }

  private List<String> keys(List<String> values) {
    return values.stream().map(value -> unique(value).key()).toList();
  }

  private Unique unique(String value) {
    return new Unique(space, value, space);
  }
}
