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
  order.customFields.mizanOrderId = null;
  await orders.applyPriceAdjustments(ctx, order);
  const quote = await quotes.of(ctx, order);
  if (quote && order.totalWithTax === shown) {
    try {
      const replaces = (await quotes.mizan.order(order.code))?.id;
      const request = {
        ...(await quotes.cartOf(ctx, order)),
        expectedTotalMinor: quote.totalMinor,
        replaces,
      };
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

/** Its own holds would count against the cart. Those that cannot be freed now expire, or are replaced. */
async function release(order: Order): Promise<void> {
  order.customFields.mizanOrderId = null;
  await quotes.mizan.cancel(order.code).catch(() => undefined);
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
