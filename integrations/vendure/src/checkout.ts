import { MizanError } from "@mizan/client";
import {
  type Order,
  type OrderProcess,
  OrderService,
  type OrderState,
  type RequestContext,
} from "@vendure/core";
import { Quotes } from "./quotes";

let quotes: Quotes;
let orders: OrderService;

/** Returns why the customer cannot go on to pay, if they cannot. */
async function hold(ctx: RequestContext, order: Order): Promise<string | undefined> {
  const shown = order.totalWithTax;
  const earlier = await quotes.mizan.order(order.code).catch((failure) => quotes.sellOn(ctx, failure));
  order.customFields.mizanOrderId = earlier?.id ?? null;
  await orders.applyPriceAdjustments(ctx, order);
  const quote = await quotes.of(ctx, order);
  const cart = await quotes.cartOf(ctx, order);
  order.customFields.mizanOrderId = null;
  if (quote && order.totalWithTax === shown) {
    try {
      const request = { ...cart, expectedTotalMinor: quote.totalMinor };
      order.customFields.mizanOrderId = (await quotes.mizan.place(order.code, request)).id;
    } catch (failure) {
      if (failure instanceof MizanError && !failure.isOutage) {
        return failure.message;
      }
      quotes.sellOn(ctx, failure);
      await orders.applyPriceAdjustments(ctx, order);
    }
  }
  return order.totalWithTax === shown ? undefined : "The order's total has changed; please look at it again";
}

/** Frees the holds for other shoppers. While that fails, the cart's quotes name the order as replaced. */
async function release(order: Order): Promise<void> {
  if (await quotes.mizan.cancel(order.code).catch(() => undefined)) {
    order.customFields.mizanOrderId = null;
  }
}

/** Takes the uses and budgets before the customer pays, so that nobody pays for a promotion that has run out. */
export const checkout: OrderProcess<OrderState> = {
  init(injector) {
    quotes = injector.get(Quotes);
    orders = injector.get(OrderService);
  },
  async onTransitionStart(from, to, { ctx, order }) {
    if (to === "ArrangingPayment") {
      return hold(ctx, order);
    }
    if (from === "ArrangingPayment" && to === "AddingItems" && order.customFields.mizanOrderId) {
      await release(order);
    }
    return undefined;
  },
};
