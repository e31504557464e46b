import type { MizanOptions } from "@mizan/client";

export interface MizanPluginOptions extends MizanOptions {
  /** While Mizan is down, either sell at list prices, or let no cart change and nobody check out. */
  whenDown: "sell" | "stop";
}

export const OPTIONS = Symbol("MIZAN_OPTIONS");
export const LOG_CONTEXT = "Mizan";

declare module "@vendure/core/dist/entity/custom-entity-fields" {
  interface CustomOrderFields {
    mizanCodes: string[] | null;
    /** Null unless Mizan holds this order's promotions. */
    mizanOrderId: string | null;
  }
}
