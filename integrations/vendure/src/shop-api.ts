import { MizanError } from "@mizan/client";
import { Args, Mutation, Parent, ResolveField, Resolver } from "@nestjs/graphql";
import {
  ActiveOrderService,
  Allow,
  Ctx,
  Order,
  OrderService,
  Permission,
  RequestContext,
  Transaction,
  UserInputError,
} from "@vendure/core";
import gql from "graphql-tag";
import { Quotes } from "./quotes";

export const schema = gql`
  type MizanCode {
    code: String!
    available: Boolean!
    "Why not, such as min_order_not_met"
    reason: String
  }
  type MizanDiscount {
    name: String!
    amount: Money!
  }
  type MizanSummary {
    codes: [MizanCode!]!
    discounts: [MizanDiscount!]!
  }
  extend type Order {
    "Null where the order was priced without Mizan"
    mizan: MizanSummary
  }
  extend type Mutation {
    "A code that is unknown, over or used up is an error, and is not kept"
    applyMizanCode(code: String!): Order!
    removeMizanCode(code: String!): Order!
  }
`;

/** With these the checkout goes through, and a larger cart may yet get the discount. */
const HARMLESS = ["min_order_not_met", "not_applicable"];

@Resolver("Order")
export class ShopResolver {
  constructor(
    private readonly quotes: Quotes,
    private readonly orders: OrderService,
    private readonly active: ActiveOrderService,
  ) {}

  @ResolveField()
  async mizan(@Ctx() ctx: RequestContext, @Parent() { id }: Order) {
    const order = await this.orders.findOne(ctx, id);
    const quote =
      order?.state === "AddingItems"
        ? await this.quotes.of(ctx, order)
        : order?.customFields.mizanOrderId &&
          (await this.quotes.mizan.order(order.code).catch(() => undefined))?.pricing;
    if (!quote) {
      return null;
    }
    const { items, discounts, meta } = quote;
    const minor = (major: number) => Math.round(major * this.quotes.perUnit);
    const named = [
      ...items.map((item) => ({
        name: item.badge ?? "Sale",
        amount: (minor(item.originalUnitPrice) - minor(item.unitPrice)) * item.qty,
      })),
      { name: meta.campaignName ?? "Discount", amount: minor(discounts.campaign.amount) },
      ...meta.codes.map(({ code, amount }) => ({ name: code, amount: minor(amount) })),
      ...meta.appliedOffers.map((offer) => ({
        name: offer.name,
        amount: minor(offer.discount) + minor(offer.shippingWaived),
      })),
    ];
    return { codes: meta.codes, discounts: named.filter(({ amount }) => amount > 0) };
  }

  @Mutation()
  @Transaction()
  @Allow(Permission.Owner)
  async applyMizanCode(@Ctx() ctx: RequestContext, @Args() { code }: { code: string }): Promise<Order> {
    const order = await this.cart(ctx);
    const before = order.customFields.mizanCodes ?? [];
    order.customFields.mizanCodes = [...before, code];
    const quote = await this.quotes.of(ctx, order).catch((failure) => {
      throw failure instanceof MizanError ? new UserInputError(failure.message) : failure;
    });
    const added = quote?.meta.codes[before.length];
    if (!quote || (added && !added.available && !HARMLESS.includes(added.reason ?? ""))) {
      throw new UserInputError(`This code cannot be used: ${added?.reason ?? "unavailable"}`);
    }
    return this.keep(
      ctx,
      order,
      quote.meta.codes.map((each) => each.code),
    );
  }

  @Mutation()
  @Transaction()
  @Allow(Permission.Owner)
  async removeMizanCode(@Ctx() ctx: RequestContext, @Args() { code }: { code: string }): Promise<Order> {
    const order = await this.cart(ctx);
    return this.keep(
      ctx,
      order,
      (order.customFields.mizanCodes ?? []).filter((each) => each !== code.trim().toUpperCase()),
    );
  }

  private async cart(ctx: RequestContext): Promise<Order> {
    const active = await this.active.getActiveOrder(ctx, undefined);
    const order = active && (await this.orders.findOne(ctx, active.id));
    if (order?.state !== "AddingItems") {
      throw new UserInputError("Codes can be changed only while the cart is open");
    }
    return order;
  }

  private async keep(ctx: RequestContext, order: Order, mizanCodes: string[]): Promise<Order> {
    return this.orders.applyPriceAdjustments(
      ctx,
      await this.orders.updateCustomFields(ctx, order.id, { mizanCodes }),
    );
  }
}
