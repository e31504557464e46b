import { type Cart, Mizan, MizanError, type Quote } from "@mizan/client";
import { Inject, Injectable } from "@nestjs/common";
import {
  CollectionService,
  ConfigService,
  CustomerService,
  InternalServerError,
  Logger,
  Order,
  RequestContext,
  RequestContextCacheService,
} from "@vendure/core";
import { LOG_CONTEXT, MizanPluginOptions, OPTIONS } from "./options";

/** Describes a Vendure order to Mizan, and asks what it costs. */
@Injectable()
export class Quotes {
  readonly mizan: Mizan;

  constructor(
    @Inject(OPTIONS) readonly options: MizanPluginOptions,
    private readonly cache: RequestContextCacheService,
    private readonly collections: CollectionService,
    private readonly customers: CustomerService,
    private readonly config: ConfigService,
  ) {
    this.mizan = new Mizan(options);
  }

  /** Vendure keeps every currency in the same fraction of a unit. */
  get perUnit(): number {
    return 10 ** (this.config.entityOptions.moneyStrategy.precision ?? 2);
  }

  /** Undefined for an empty cart, and while Mizan is down and the shop sells on. */
  async of(ctx: RequestContext, order: Order): Promise<Quote | undefined> {
    const cart = await this.cartOf(ctx, order);
    if (cart.lines.length === 0 || this.cache.get(ctx, "mizan:down")) {
      return undefined;
    }
    // Vendure asks once for every line.
    return this.cache.get(ctx, `mizan:quote:${JSON.stringify(cart)}`, () =>
      this.mizan.quote(cart).catch((failure) => this.sellOn(ctx, failure)),
    );
  }

  /** Throws unless it is an outage that the shop sells through. The rest of the request then goes without Mizan. */
  sellOn(ctx: RequestContext, failure: unknown): undefined {
    if (!(failure instanceof MizanError && failure.isOutage)) {
      throw failure;
    }
    Logger.warn(failure.message, LOG_CONTEXT);
    if (this.options.whenDown === "stop") {
      throw new InternalServerError("Prices are not available; try again shortly");
    }
    this.cache.set(ctx, "mizan:down", true);
    return undefined;
  }

  /** In list prices, with or without tax as the channel has them, since Vendure works out the tax. */
  async cartOf(ctx: RequestContext, order: Order): Promise<Cart> {
    const lines: Cart["lines"] = [];
    for (const { id, productVariant, quantity, listPrice } of order.lines.filter(
      (line) => line.quantity > 0,
    )) {
      const collections = await this.cache.get(ctx, `mizan:collections:${productVariant.productId}`, () =>
        this.collections.getCollectionsByProductId(ctx, productVariant.productId, false),
      );
      lines.push({
        id: String(id),
        variantId: productVariant.sku || String(productVariant.id),
        productId: String(productVariant.productId),
        unitPrice: listPrice / this.perUnit,
        quantity,
        categoryIds: collections.map((collection) => collection.slug),
      });
    }
    return {
      lines,
      customer: await this.customerOf(ctx, order),
      shipping: {
        fee: order.shippingLines.reduce((sum, line) => sum + line.listPrice, 0) / this.perUnit,
        city: order.shippingAddress?.city,
        country: order.shippingAddress?.countryCode,
      },
      tax: "none",
      currency: order.currencyCode,
      couponCodes: order.customFields.mizanCodes ?? [],
      declineGifts: true,
      channel: ctx.channel.code,
      shopperKey: ctx.req?.ip,
      // What the cart's own unpaid order holds is the shopper's to use.
      replaces: (!order.orderPlacedAt && order.customFields.mizanOrderId) || undefined,
    };
  }

  /** One without an account is a guest. Customer groups are segments. */
  private async customerOf(ctx: RequestContext, { customer }: Order): Promise<Cart["customer"]> {
    if (!customer?.user) {
      return undefined;
    }
    const groups = await this.cache.get(ctx, `mizan:groups:${customer.id}`, () =>
      this.customers.getCustomerGroups(ctx, customer.id),
    );
    return {
      id: String(customer.id),
      segments: groups.length ? groups.map((group) => group.name) : undefined,
    };
  }
}
