package dev.mizan.pricing.shipping;

import dev.mizan.common.api.Ok;
import dev.mizan.common.definition.Definitions;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.money.Money;
import dev.mizan.common.shop.Shop;
import dev.mizan.pricing.pipeline.Titles;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/shipping")
@Tag(name = "Shipping")
@Singleton
public final class ShippingResource {

  public record Choice(
      String id,
      String name,
      String nameHe,
      String nameAr,
      BigDecimal fee,
      long feeMinor,
      Currency currency) {}

  public record Choices(List<Choice> deliveryAreas, List<Choice> pickupPoints) {}

  private final ShippingOptions options;
  private final Registry registry;
  private final Shop shop;

  ShippingResource(ShippingOptions options, Registry registry, Shop shop) {
    this.options = options;
    this.registry = registry;
    this.shop = shop;
  }

  @GET
  @PermitAll
  @Operation(summary = "List the active delivery areas and pickup points")
  public Uni<Ok<Choices>> list() {
    return registry.fresh(
        () -> Ok.of(new Choices(active(options.areas()), active(options.points()))));
  }

  private List<Choice> active(Definitions<ShippingOption> kind) {
    return kind.snapshot().values().stream()
        .filter(stored -> stored.value().isActive())
        .map(stored -> choice(stored.id(), stored.value()))
        .sorted(Comparator.comparing(Choice::name).thenComparing(Choice::id))
        .toList();
  }

  private Choice choice(String id, ShippingOption option) {
    Titles names = Titles.of(option.name(), option.nameHe(), option.nameAr(), id);
    Money fee = option.feeIn(shop);
    return new Choice(
        id,
        names.title(),
        names.titleHe(),
        names.titleAr(),
        fee.major(),
        fee.minor(),
        fee.currency());
  }
}
