package dev.mizan.coupon.definition;

import dev.mizan.data.candidates.Candidates;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.definition.Unique;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Singleton
@Startup
public final class Coupons {
  /** The space that own codes and single-use codes share. */
  public static final String CODES = "code";

  private final Definitions<Coupon> definitions;
  private final Candidates<Coupon, CouponTerms> candidates;

  public Coupons(Registry registry, Shop shop) {
    definitions =
        registry.open(
            new Kind<>(
                "coupon",
                Coupon.class,
                coupon -> List.of(new Unique(CODES, coupon.code().value(), "code"))));
    candidates = new Candidates<>(definitions, shop);
  }

  public Definitions<Coupon> definitions() {
    return definitions;
  }

  /** The coupon whose own code this is. */
  public @Nullable CouponTerms withCode(CouponCode code) {
    List<CouponTerms> found = candidates.withCode(code);
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }

  /** Whether this is the own code of a coupon that only its issued codes open. */
  public boolean withholds(CouponTerms coupon, CouponCode entered) {
    Stored<Coupon> stored =
        coupon.header().clauses() == null || !entered.equals(coupon.code())
            ? null
            : definitions.snapshot().get(coupon.header().id());
    return stored != null && stored.value().issuedOnly();
  }

  /** What a code comes to that was once this coupon's own, by the coupon's history. It blocks. */
  public CouponFacts.Opened formerly(CouponCode code, String couponId) {
    Stored<Coupon> present = definitions.snapshot().get(couponId);
    if (present == null && definitions.exists(couponId)) {
      // It cannot be read, or this replica has yet to see it. Either way its limits are unknown.
      return CouponFacts.Opened.WITHHELD;
    }
    List<CouponFacts.Opened> newest = new ArrayList<>(1);
    definitions.forEachInterval(
        couponId,
        present,
        Instant.MIN,
        version -> {
          if (newest.isEmpty() && version.value().code().equals(code)) {
            newest.add(
                version.until() == null
                    ? CouponFacts.Opened.WITHHELD
                    : CouponFacts.Opened.freed(version.until()));
          }
        });
    return newest.isEmpty() ? CouponFacts.Opened.NOTHING : newest.get(0);
  }

  /** When the last coupon that had this as its own code gave it up. It blocks. */
  Optional<Instant> freedAt(CouponCode code) {
    return definitions
        .lots(CODES)
        .lastHolderOf(code.value())
        .filter(holder -> holder.lot() == null)
        .map(holder -> formerly(code, holder.owner()).usage().freedAt());
  }

  public List<CouponTerms> withIds(Collection<String> ids) {
    return candidates.withIds(ids);
  }
}
