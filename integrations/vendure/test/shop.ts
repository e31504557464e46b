import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MizanPlugin, type MizanPluginOptions } from "@mizan/vendure-plugin";
import { LanguageCode, mergeConfig, PaymentMethodHandler } from "@vendure/core";
import { InMemoryJobQueueStrategy } from "@vendure/core/dist/job-queue/in-memory-job-queue-strategy";
import {
  createTestEnvironment,
  registerInitializer,
  type SimpleGraphQLClient,
  SqljsInitializer,
  testConfig,
} from "@vendure/testing";
import gql from "graphql-tag";

process.env.VENDURE_DISABLE_TELEMETRY = "true";

const cash = new PaymentMethodHandler({
  code: "cash",
  description: [{ languageCode: LanguageCode.en, value: "Cash" }],
  args: {},
  createPayment: (_ctx, _order, amount) => ({ amount, state: "Settled", metadata: {} }),
  settlePayment: () => ({ success: true }),
  createRefund: () => ({ state: "Settled" }),
});

/** The one field of an answer. */
export async function ask(client: SimpleGraphQLClient, query: string, variables?: Record<string, unknown>) {
  const answer = await client.query(gql(query), variables);
  return answer[Object.keys(answer)[0] as string];
}

/** Stands between the plugin and the sandbox, and can be cut. */
async function lineTo(url: string) {
  const line = { up: true };
  const server = createServer((incoming, outgoing) => {
    if (!line.up) {
      incoming.destroy();
      return;
    }
    incoming.pipe(
      request(url + incoming.url, { method: incoming.method, headers: incoming.headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)),
      ),
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { line, server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A real Vendure with the plugin, whose prices are in shekels and include 18% VAT. */
export async function openShop(mizanUrl: string, prices: Record<string, number>) {
  const proxy = await lineTo(mizanUrl);
  const options: MizanPluginOptions = {
    url: proxy.url,
    credentials: {
      tokenUrl: `${proxy.url}/dev/oidc/token`,
      clientId: "shop-server",
      clientSecret: "sandbox",
    },
    retries: 0,
    whenDown: "sell",
  };
  const folder = mkdtempSync(join(tmpdir(), "mizan-vendure-"));
  registerInitializer("sqljs", new SqljsInitializer(folder));
  const config = mergeConfig(testConfig, {
    apiOptions: { hostname: "127.0.0.1", port: await freePort() },
    paymentOptions: { paymentMethodHandlers: [cash] },
    jobQueueOptions: { jobQueueStrategy: new InMemoryJobQueueStrategy({ backoffStrategy: () => 300 }) },
    plugins: [MizanPlugin.init(options)],
  });
  const { server, adminClient: admin, shopClient: shopper } = createTestEnvironment(config);
  await server.init({
    customerCount: 1,
    initialData: {
      defaultLanguage: LanguageCode.en,
      defaultZone: "Asia",
      countries: [{ name: "United Kingdom", code: "GB", zone: "Asia" }],
      taxRates: [{ name: "VAT", percentage: 18 }],
      shippingMethods: [{ name: "Post", price: 2_500 }],
      paymentMethods: [{ name: "cash", handler: { code: "cash", arguments: [] } }],
      collections: [],
    },
  });
  await admin.asSuperAdmin();
  await ask(
    admin,
    'mutation { updateChannel(input: {id: "T_1", defaultCurrencyCode: ILS, pricesIncludeTax: true}) { __typename } }',
  );
  const variants: Record<string, string> = {};
  for (const [sku, price] of Object.entries(prices)) {
    const translations = [{ languageCode: "en", name: sku }];
    const product = await ask(
      admin,
      "mutation($input: CreateProductInput!) { createProduct(input: $input) { id } }",
      { input: { translations: translations.map((each) => ({ ...each, slug: sku, description: "" })) } },
    );
    const [variant] = await ask(
      admin,
      "mutation($input: [CreateProductVariantInput!]!) { createProductVariants(input: $input) { id } }",
      { input: [{ productId: product.id, sku, price, trackInventory: "FALSE", translations }] },
    );
    assert.ok(variant);
    variants[sku] = variant.id;
  }
  async function close() {
    await server.destroy();
    proxy.server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  }
  return { admin, shopper, variants, options, line: proxy.line, close };
}
