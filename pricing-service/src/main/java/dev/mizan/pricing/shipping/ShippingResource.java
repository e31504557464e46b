package dev.mizan.pricing.shipping;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.settings.BankTransfer;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.web.api.Ok;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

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

  public record Choices(
      List<Choice> deliveryAreas,
      List<Choice> pickupPoints,
      List<ShippingMode> shippingModes,
      List<PaymentMethod> paymentMethods,
      @Schema(description = "How many codes an order may have") int maxCodes,
      @Schema(description = "Null until the settings say where to pay")
          @Nullable BankTransfer bankTransfer) {}

  private record Sorted(Map<String, Stored<ShippingOption>> of, List<Choice> choices) {}

  private final ShippingOptions options;
  private final Registry registry;
  private final Settings settings;
  private final Shop shop;
  private final Map<ShippingMode, Sorted> sorted = new ConcurrentHashMap<>();

  ShippingResource(ShippingOptions options, Registry registry, Settings settings, Shop shop) {
    this.settings = settings;
    this.options = options;
    this.registry = registry;
    this.shop = shop;
  }

  @GET
  @PermitAll
  @Operation(
      summary = "List the active delivery areas and pickup points, and the ways to ship and to pay")
  public Uni<Ok<Choices>> list() {
    return registry
        .fresh(settings::current)
        .map(
            offered ->
                Ok.of(
                    new Choices(
                        choices(ShippingMode.DELIVERY, options.areas(), offered),
                        choices(ShippingMode.PICKUP_POINT, options.points(), offered),
                        offered.shippingModes(),
                        offered.paymentMethods(),
                        offered.maxCodes(),
                        offered.bankTransfer())));
  }

  // A snapshot is replaced by every change and by nothing else, so its identity is its version.
  private List<Choice> choices(
      ShippingMode mode, Definitions<ShippingOption> kind, ShopSettings offered) {
    if (!offered.shippingModes().contains(mode)) {
      return List.of();
    }
    Map<String, Stored<ShippingOption>> all = kind.snapshot();
    return sorted
        .compute(
            mode,
            (same, known) ->
                known != null && known.of() == all ? known : new Sorted(all, active(all)))
        .choices();
  }

  private List<Choice> active(Map<String, Stored<ShippingOption>> all) {
    return all.values().stream()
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
