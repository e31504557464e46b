import {
  LanguageCode,
  PromotionCondition,
  PromotionLineAction,
  PromotionShippingAction,
} from "@vendure/core";
import { Quotes } from "./quotes";

let quotes: Quotes;

const described = (value: string) => [{ languageCode: LanguageCode.en, value }];
const minor = (major: number) => Math.round(major * quotes.perUnit);

/** Its state is what comes off each line and each shipping line, by id. */
export const quoted = new PromotionCondition({
  code: "mizan",
  description: described("Mizan has priced the order"),
  args: {},
  init(injector) {
    quotes = injector.get(Quotes);
  },
  async check(ctx, order) {
    const quote = await quotes.of(ctx, order);
    if (!quote) {
      return false;
    }
    const lines = new Map(
      quote.items.map((item) => [item.id, minor(item.originalUnitPrice) * item.qty - minor(item.total)]),
    );
    let waived = minor(quote.meta.shippingFeeBase) - minor(quote.shippingFee);
    const shipping = new Map(
      order.shippingLines.map((line) => {
        const part = Math.min(waived, line.listPrice);
        waived -= part;
        return [line, part];
      }),
    );
    return { lines, shipping };
  },
});

export const lineDiscount = new PromotionLineAction({
  code: "mizan_lines",
  description: described("Mizan's discount on each line"),
  args: {},
  conditions: [quoted],
  execute: (_ctx, line, _args, state) => -(state.mizan.lines.get(String(line.id)) ?? 0),
});

export const shippingDiscount = new PromotionShippingAction({
  code: "mizan_shipping",
  description: described("Mizan's discount on shipping"),
  args: {},
  conditions: [quoted],
  execute: (_ctx, line, _order, _args, state) => -(state.mizan.shipping.get(line) ?? 0),
});
