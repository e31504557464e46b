import createClient, { type Client } from "openapi-fetch";
import { MizanError } from "./errors";
import type { components, paths } from "./schema";
import { type Credentials, Tokens } from "./tokens";
import { transport } from "./transport";

type Schemas = components["schemas"];
export type Cart = Schemas["ShopCartInput"];
export type OrderRequest = Schemas["ShopOrderInput"];
export type RefundRequest = Schemas["ShopRefundInput"];
export type Quote = Schemas["QuoteView"];
export type Order = Schemas["OrderView"];
export type Refund = Schemas["RefundView"];

export interface MizanOptions {
  /** The gateway's origin, such as https://shop.example.com */
  url: string;
  /** Without them, only the public routes answer. */
  credentials?: Credentials;
  /** Further tries after an outage. By default 2. */
  retries?: number;
  /** For each try. By default 10,000. */
  timeoutMs?: number;
}

/** The data of an answer from `Mizan.api`, or else its {@link MizanError}. */
export async function dataOf<T>(
  call: Promise<{ data?: { data: T }; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await call;
  if (!data) {
    throw MizanError.of(response, error);
  }
  return data.data;
}

const ORDER = "/api/v1/integration/orders/{externalId}";

function at(externalId: string) {
  return { params: { path: { externalId } } };
}

/** What a shop's server needs. Each method may be called again after any failure. */
export class Mizan {
  /** Every public route, typed. */
  readonly api: Client<paths>;

  constructor({ url, credentials, retries = 2, timeoutMs = 10_000 }: MizanOptions) {
    this.api = createClient<paths>({
      baseUrl: url,
      fetch: transport(credentials && new Tokens(credentials, timeoutMs), retries, timeoutMs),
    });
  }

  quote(body: Cart): Promise<Quote> {
    return dataOf(this.api.POST("/api/v1/integration/quote", { body }));
  }

  /** Places the order with this number. A repeat returns it as it now stands, so look at its status. */
  place(externalId: string, body: OrderRequest): Promise<Order> {
    return dataOf(this.api.PUT(ORDER, { ...at(externalId), body }));
  }

  /** Undefined where no order has this number. */
  async order(externalId: string): Promise<Order | undefined> {
    const answer = await this.api.GET(ORDER, at(externalId));
    return answer.response.status === 404 ? undefined : dataOf(Promise.resolve(answer));
  }

  confirm(externalId: string, expectedTotalMinor?: number): Promise<Order> {
    return dataOf(this.api.POST(`${ORDER}/confirm`, { ...at(externalId), body: { expectedTotalMinor } }));
  }

  deliver(externalId: string): Promise<Order> {
    return dataOf(this.api.POST(`${ORDER}/deliver`, { ...at(externalId), body: {} }));
  }

  cancel(externalId: string): Promise<Order> {
    return dataOf(this.api.POST(`${ORDER}/cancel`, { ...at(externalId), body: {} }));
  }

  refund(externalId: string, body: RefundRequest): Promise<Refund> {
    return dataOf(this.api.POST(`${ORDER}/refund`, { ...at(externalId), body }));
  }
}
