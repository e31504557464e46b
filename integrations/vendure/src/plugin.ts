import { OnApplicationBootstrap } from "@nestjs/common";
import {
  LanguageCode,
  PluginCommonModule,
  ProcessContext,
  PromotionService,
  RequestContextService,
  VendurePlugin,
} from "@vendure/core";
import { checkout } from "./checkout";
import { Follower } from "./follower";
import { MizanPluginOptions, OPTIONS } from "./options";
import { lineDiscount, quoted, shippingDiscount } from "./promotion";
import { Quotes } from "./quotes";
import { ShopResolver, schema } from "./shop-api";

/** Lets Mizan decide a Vendure shop's discounts, through one promotion that stands for them all. */
@VendurePlugin({
  compatibility: "^3.7.0",
  imports: [PluginCommonModule],
  providers: [{ provide: OPTIONS, useFactory: () => MizanPlugin.options }, Quotes, Follower],
  shopApiExtensions: { schema, resolvers: [ShopResolver] },
  configuration(config) {
    config.customFields.Order.push(
      { name: "mizanCodes", type: "string", list: true, internal: true },
      { name: "mizanOrderId", type: "string", public: false, readonly: true },
    );
    config.promotionOptions.promotionConditions.push(quoted);
    config.promotionOptions.promotionActions.push(lineDiscount, shippingDiscount);
    config.orderOptions.process.push(checkout);
    return config;
  },
})
export class MizanPlugin implements OnApplicationBootstrap {
  static options: MizanPluginOptions;

  static init(options: MizanPluginOptions): typeof MizanPlugin {
    MizanPlugin.options = options;
    return MizanPlugin;
  }

  constructor(
    private readonly promotions: PromotionService,
    private readonly contexts: RequestContextService,
    private readonly process: ProcessContext,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (!this.process.isServer) {
      return;
    }
    const ctx = await this.contexts.create({ apiType: "admin" });
    const { items } = await this.promotions.findAll(ctx);
    if (!items.some((promotion) => promotion.conditions.some(({ code }) => code === quoted.code))) {
      await this.promotions.createPromotion(ctx, {
        enabled: true,
        conditions: [{ code: quoted.code, arguments: [] }],
        actions: [lineDiscount, shippingDiscount].map(({ code }) => ({ code, arguments: [] })),
        translations: [{ languageCode: LanguageCode.en, name: "Promotions" }],
      });
    }
  }
}
