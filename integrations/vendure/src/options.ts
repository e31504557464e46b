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
    /** Mizan's order for this one. Null where it has none, or the shop sold on without it. */
    mizanOrderId: string | null;
  }
}
