package dev.mizan.engine.language;

import static dev.mizan.engine.language.Fact.plain;

import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.input.Value;
import java.util.List;

/** The facts that can stand in a {@code target} or an {@code of}. */
public final class LineFacts {
  public static final List<Fact<PricedLine>> ALL =
      List.of(
          plain("line.variantId", (line, with) -> Value.of(line.article().variantId())),
          plain("line.productId", (line, with) -> Value.of(line.article().productId())),
          plain("line.categories", (line, with) -> Value.of(line.article().categories())),
          plain("line.brandId", (line, with) -> Value.ifKnown(line.article().brandId())),
          plain("line.sellerId", (line, with) -> Value.ifKnown(line.article().sellerId())),
          plain(
              "line.attributes.",
              (line, with) -> line.article().attributes().get(with.attribute())),
          new Fact<>(
              "line.quantity",
              Fact.Type.COUNT,
              Fact.Source.REQUEST,
              (line, with) -> Value.of(line.quantity())),
          Fact.flag("line.discounted", (line, with) -> Value.of(line.unitSaving() > 0)),
          Fact.flag("line.inDeal", (line, with) -> Value.of(line.unitsInDeals() > 0)),
          new Fact<>(
              "line.unitPrice",
              Fact.Type.AMOUNT,
              Fact.Source.REQUEST,
              (line, with) -> with.major(line.unitPrice())));

  private LineFacts() {}
}
