package dev.mizan.engine.language;

import static dev.mizan.engine.language.Fact.plain;

import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.language.Fact.Source;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The facts that can stand in a {@code when}. */
public final class CartFacts {
  public static final List<Fact<PricingContext>> ALL =
      List.of(
          new Fact<>(
              "cart.subtotal",
              Fact.Type.LINES_AMOUNT,
              Source.REQUEST,
              (it, with) ->
                  with.major(
                      sum(it, with, line -> Exact.times(line.unitPrice(), line.quantity())))),
          new Fact<>(
              "cart.units",
              Fact.Type.LINES_UNITS,
              Source.REQUEST,
              (it, with) -> Value.of(sum(it, with, PricedLine::quantity))),
          plain("customer.id", (it, with) -> Value.ifKnown(it.cart().customerId())),
          Fact.flag("customer.isGuest", (it, with) -> Value.of(it.cart().customerId() == null)),
          plain(
              "customer.accountType",
              (it, with) -> Value.of(it.cart().accountType().name().toLowerCase(Locale.ROOT))),
          personal(
              "customer.segments",
              Fact.Type.CASELESS,
              Source.PROFILE,
              (it, with) -> Value.of(it.customer().profile().segments())),
          personal(
              "customer.attributes.",
              Fact.Type.PLAIN,
              Source.PROFILE,
              (it, with) -> it.customer().profile().attributes().get(with.attribute())),
          personal(
              "customer.daysFromBirthday",
              Fact.Type.COUNT,
              Source.PROFILE,
              (it, with) -> Days.fromBirthday(it)),
          personal(
              "customer.orderCount",
              Fact.Type.COUNT,
              Source.HISTORY,
              (it, with) -> Value.of(it.customer().history().orderCount())),
          new Fact<>(
              "customer.spend",
              Fact.Type.AMOUNT,
              Source.HISTORY,
              (it, with) -> Value.of(it.customer().history().spend())),
          personal(
              "customer.daysSinceLastOrder",
              Fact.Type.COUNT,
              Source.HISTORY,
              (it, with) -> Days.sinceLastOrder(it)),
          personal(
              "customer.tier",
              Fact.Type.CASELESS,
              Source.LOYALTY,
              (it, with) -> Value.ifKnown(it.customer().loyalty().tier())),
          personal(
              "customer.referred",
              Fact.Type.FLAG,
              Source.LOYALTY,
              (it, with) -> Value.of(it.customer().loyalty().referred())),
          order("order.channel", Fact.Type.PLAIN, OrderFacts::channel),
          order("order.storeId", Fact.Type.PLAIN, OrderFacts::storeId),
          plain(
              "order.attributes.",
              (it, with) -> it.cart().order().attributes().get(with.attribute())),
          order("order.shippingMode", Fact.Type.PLAIN, OrderFacts::shippingMode),
          order("order.deliveryAreaId", Fact.Type.PLAIN, OrderFacts::deliveryAreaId),
          order("order.city", Fact.Type.CASELESS, OrderFacts::city),
          order("order.country", Fact.Type.CASELESS, OrderFacts::country),
          order("order.paymentMethod", Fact.Type.PLAIN, OrderFacts::paymentMethod));

  /** By their names, the facts that have only these values. */
  static final Map<String, List<Value>> CHOICES =
      Map.of(
          "customer.accountType", List.of(Value.of("retail"), Value.of("wholesale")),
          "order.paymentMethod",
              List.of(Value.of("cod"), Value.of("stripe"), Value.of("external")));

  private CartFacts() {}

  /** Missing for a guest. */
  private static Fact<PricingContext> personal(
      String name, Fact.Type type, Source source, Fact.Reader<PricingContext> reader) {
    return new Fact<>(
        name,
        type,
        source,
        (it, with) -> it.cart().customerId() == null ? null : reader.read(it, with));
  }

  private static Fact<PricingContext> order(
      String name, Fact.Type type, Function<OrderFacts, @Nullable String> field) {
    return new Fact<>(
        name, type, Source.REQUEST, (it, with) -> Value.ifKnown(field.apply(it.cart().order())));
  }

  private static long sum(
      PricingContext context, Fact.Arguments with, ToLongFunction<PricedLine> amount) {
    long sum = 0;
    for (PricedLine line : context.lines()) {
      sum =
          Money.checked(sum + (with.of().holds(line.beforeDeals()) ? amount.applyAsLong(line) : 0));
    }
    return sum;
  }
}
