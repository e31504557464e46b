import type { Order as MizanOrder } from "@mizan/client";
import { Injectable, OnModuleInit } from "@nestjs/common";
import {
  EventBus,
  ID,
  JobQueueService,
  Order,
  OrderService,
  OrderStateTransitionEvent,
  RefundEvent,
  RefundStateTransitionEvent,
  RequestContext,
  SerializedRequestContext,
} from "@vendure/core";
import { Quotes } from "./quotes";

/** How far apart they lie is up to the job queue's backoff strategy. */
const RETRIES = 100;

/** Brings Mizan's order in line with Vendure's. Each job reads the whole state, so jobs may repeat or come in any order. */
@Injectable()
export class Follower implements OnModuleInit {
  constructor(
    private readonly quotes: Quotes,
    private readonly orders: OrderService,
    private readonly events: EventBus,
    private readonly jobs: JobQueueService,
  ) {}

  async onModuleInit(): Promise<void> {
    const queue = await this.jobs.createQueue<{ ctx: SerializedRequestContext; orderId: ID }>({
      name: "mizan-orders",
      process: ({ data }) => this.follow(RequestContext.deserialize(data.ctx), data.orderId),
    });
    const enqueue = ({ ctx, order }: { ctx: RequestContext; order: Order }) => {
      if (order.customFields.mizanOrderId) {
        void queue.add({ ctx: ctx.serialize(), orderId: order.id }, { retries: RETRIES });
      }
    };
    this.events.ofType(OrderStateTransitionEvent).subscribe(enqueue);
    this.events.ofType(RefundEvent).subscribe(enqueue);
    this.events.ofType(RefundStateTransitionEvent).subscribe(enqueue);
  }

  private async follow(ctx: RequestContext, orderId: ID): Promise<void> {
    const { mizan } = this.quotes;
    const order = await this.orders.findOne(ctx, orderId, [
      "lines.productVariant",
      "shippingLines",
      "customer.user",
      "payments.refunds",
    ]);
    let theirs = order?.customFields.mizanOrderId ? await mizan.order(order.code) : undefined;
    if (!order || !theirs) {
      return;
    }
    if (order.orderPlacedAt && !theirs.confirmedAt && order.state !== "Cancelled") {
      theirs = await this.confirm(ctx, order, theirs);
    }
    if (theirs.status === "CONFIRMED" || theirs.status === "DELIVERED") {
      await this.refund(order, theirs);
    }
    if (order.state === "Delivered" && theirs.status === "CONFIRMED") {
      await mizan.deliver(order.code);
    } else if (
      order.state === "Cancelled" &&
      (theirs.status === "PENDING_PAYMENT" || theirs.status === "CONFIRMED")
    ) {
      await mizan.cancel(order.code);
    }
  }

  /** A payment that outlasted its holds takes them anew, which fails the job where a promotion has run out. */
  private async confirm(ctx: RequestContext, order: Order, theirs: MizanOrder): Promise<MizanOrder> {
    if (theirs.status === "PENDING_PAYMENT") {
      return this.quotes.mizan.confirm(order.code, theirs.totalMinor);
    }
    const cart = await this.quotes.cartOf(ctx, order);
    return this.quotes.mizan.place(order.code, {
      ...cart,
      replaces: theirs.id,
      confirmed: true,
      expectedTotalMinor: theirs.totalMinor,
    });
  }

  /** By amount, since staff may refund any. Tax that Vendure added is left out, on the running total so that no rounding adds up. */
  private async refund(order: Order, theirs: MizanOrder): Promise<void> {
    const { mizan, perUnit } = this.quotes;
    const paid = order.payments
      .filter((payment) => payment.state === "Settled")
      .reduce((sum, payment) => sum + payment.amount, 0);
    const settled = order.payments
      .flatMap((payment) => payment.refunds)
      .filter((refund) => refund.state === "Settled");
    const refunded = settled.reduce((sum, refund) => sum + refund.total, 0);
    const due = refunded && Math.round(Math.min(1, refunded / paid) * theirs.total * perUnit);
    const more = due - Math.round(theirs.refunded.amount * perUnit);
    if (more > 0) {
      // Of two jobs that race, one is refused or repeats the other, since both name the same refund.
      await mizan.refund(order.code, {
        refundId: `vendure-${theirs.refunds.length + 1}`,
        amount: more / perUnit,
      });
    }
  }
}
