import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, before, beforeEach, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { ask, openShop } from "./shop";

const url = process.env.MIZAN_URL ?? "";
const run = randomUUID().slice(0, 8).toUpperCase();
const [WOOL, COTTON, CODE] = [`WOOL-${run}`, `COTTON-${run}`, `TEN-${run}`];
const ORDER =
  "id code state totalWithTax shippingWithTax lines { id discountedLinePriceWithTax } payments { id } mizan { codes { code available } discounts { name amount } }";

describe("a Vendure shop", { skip: !url && "MIZAN_URL names no sandbox" }, () => {
  let shop: Awaited<ReturnType<typeof openShop>>;
  let token: string;
  let coupon: string;
  const created: string[] = [];

  async function merchant(method: string, path: string, body?: object) {
    const answer = await fetch(`${url}/api/v1/admin${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const text = await answer.text();
    assert.ok(answer.ok, text);
    return JSON.parse(text).data;
  }

  async function create(path: string, body: object): Promise<string> {
    created.push(`${path}/${(await merchant("POST", path, body)).id}`);
    return created.at(-1) as string;
  }

  /** Waits until what Mizan shows at a path passes. */
  async function eventually(path: string, check: (data: Awaited<ReturnType<typeof merchant>>) => void) {
    for (const deadline = Date.now() + 30_000; ; await pause(100)) {
      try {
        return check(await merchant("GET", path));
      } catch (failure) {
        if (Date.now() > deadline) {
          throw failure;
        }
      }
    }
  }

  const mutate = (call: string) =>
    ask(shop.shopper, `mutation { ${call} { ... on Order { ${ORDER} } ... on ErrorResult { message } } }`);
  const enter = (code: string) =>
    ask(shop.shopper, `mutation { applyMizanCode(code: "${code}") { ${ORDER} } }`);
  const goTo = (state: string) =>
    ask(
      shop.shopper,
      `mutation { transitionOrderToState(state: "${state}") { ... on Order { ${ORDER} } ... on OrderStateTransitionError { transitionError } } }`,
    );
  const pay = () => mutate('addPaymentToOrder(input: {method: "cash", metadata: {}})');
  const inMizan = (order: { code: string }) => `/orders?externalId=${order.code}`;

  /** Two pairs at 33.33 and two at 19.99, by post. */
  async function fillCart(asGuest = true) {
    for (const sku of [WOOL, COTTON]) {
      await mutate(`addItemToOrder(productVariantId: "${shop.variants[sku]}", quantity: 2)`);
    }
    if (asGuest) {
      await mutate(
        `setCustomerForOrder(input: {emailAddress: "${randomUUID()}@example.com", firstName: "A", lastName: "Guest"})`,
      );
    }
    await mutate('setOrderShippingAddress(input: {streetLine1: "High Street", countryCode: "GB"})');
    return mutate('setOrderShippingMethod(shippingMethodId: ["T_1"])');
  }

  function refund(order: { payments: { id: string }[] }, amount: number) {
    return ask(
      shop.admin,
      `mutation { refundOrder(input: {paymentId: "${order.payments[0]?.id}", amount: ${amount}, shipping: 0, adjustment: 0}) { ... on Refund { total } } }`,
    );
  }

  before(async () => {
    const grant = await fetch(`${url}/dev/token`, {
      method: "POST",
      body: JSON.stringify({ sub: "merchant", roles: ["PROMOS_WRITE", "ORDERS_WRITE"] }),
    });
    token = ((await grant.json()) as { access_token: string }).access_token;
    const target = { fact: "line.variantId", in: [WOOL, COTTON] };
    await create("/offers", {
      name: "3 for 2",
      type: "DEAL",
      target,
      buy: [{ qty: 2 }],
      get: [{ qty: 1 }],
      effect: { percentOff: 100 },
    });
    await create("/offers", { name: "Cheap post", type: "SHIPPING_OFF", target, effect: { fee: 9.9 } });
    coupon = await create("/coupons", { code: CODE, type: "percent", value: 10, usageLimit: 2 });
    shop = await openShop(url, { [WOOL]: 3_333, [COTTON]: 1_999 });
  });

  beforeEach(async () => {
    shop.line.up = true;
    shop.options.whenDown = "sell";
    await shop.shopper.asAnonymousUser();
  });

  after(async () => {
    await shop?.close();
    await Promise.all(created.map((path) => merchant("DELETE", path)));
  });

  for (const guest of [true, false]) {
    test(`takes ${guest ? "a guest" : "a customer"} from cart to a partial refund, and Mizan agrees to the cent`, async () => {
      if (!guest) {
        const { items } = await ask(
          shop.admin,
          "{ customers(options: {sort: {id: ASC}}) { items { emailAddress } } }",
        );
        await shop.shopper.asUserWithCredentials(items[0].emailAddress, "test");
      }
      await fillCart(guest);
      await assert.rejects(enter("NO-SUCH-CODE"), /not_found/);

      const cart = await enter(CODE.toLowerCase());
      assert.equal(cart.totalWithTax, 10_664 - 1_999 - 867 + 990);
      assert.deepEqual(cart.mizan, {
        codes: [{ code: CODE, available: true }],
        discounts: [
          { name: CODE, amount: 867 },
          { name: "3 for 2", amount: 1_999 },
          { name: "Cheap post", amount: 1_510 },
        ],
      });
      await goTo("ArrangingPayment");
      await goTo("AddingItems");
      await goTo("ArrangingPayment");
      const order = await pay();
      assert.deepEqual(await refund(order, 2_308), { total: 2_308 });

      await eventually(inMizan(order), ([live, replaced]) => {
        assert.deepEqual([live.status, replaced.status, live.guest], ["CONFIRMED", "CANCELLED", guest]);
        assert.deepEqual(
          [live.totalMinor, live.shipping.feeMinor, live.refunded.amountMinor],
          [order.totalWithTax, order.shippingWithTax, 2_308],
        );
        assert.deepEqual(
          live.items.map((item: { totalMinor: number }) => item.totalMinor),
          order.lines.map((line: { discountedLinePriceWithTax: number }) => line.discountedLinePriceWithTax),
        );
      });
    });
  }

  test("refuses a code that is used up, and has it back after a cancellation", async () => {
    await fillCart();
    await assert.rejects(enter(CODE), /limit_reached/);
    const { items } = await ask(
      shop.admin,
      '{ orders(options: {filter: {state: {eq: "PaymentSettled"}}}) { items { id } } }',
    );

    await ask(
      shop.admin,
      `mutation { cancelOrder(input: {orderId: "${items[0].id}", cancelShipping: true}) { __typename } }`,
    );

    await eventually(coupon, ({ usedCount }) => assert.equal(usedCount, 1));
    await enter(CODE);
    await merchant("PATCH", coupon, { usageLimit: 1 });
    assert.match((await goTo("ArrangingPayment")).transitionError, /used up/);
    await ask(shop.shopper, `mutation { removeMizanCode(code: "${CODE}") { id } }`);
    assert.equal((await goTo("ArrangingPayment")).totalWithTax, 10_664 - 1_999 + 990);
  });

  test("confirms a payment that came while Mizan was down, even after its holds have gone", async () => {
    await fillCart();
    const unpaid = await goTo("ArrangingPayment");
    const [held] = await merchant("GET", inMizan(unpaid));
    shop.line.up = false;
    const order = await pay();
    await fetch(`${url}/api/v1/order/cancel`, {
      method: "POST",
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify({ orderId: held.id }),
    });

    shop.line.up = true;

    await eventually(inMizan(order), ([live, old]) =>
      assert.deepEqual([live.status, live.totalMinor, old?.id], ["CONFIRMED", order.totalWithTax, held.id]),
    );
  });

  test("keeps a shopper's last use of a code when their unpaid order could not be cancelled", async () => {
    await create("/coupons", { code: `LAST-${run}`, type: "fixed", value: 5, usageLimit: 1 });
    await fillCart();
    const { totalWithTax } = await enter(`LAST-${run}`);
    await goTo("ArrangingPayment");
    shop.line.up = false;
    await goTo("AddingItems");
    shop.line.up = true;

    const cart = await mutate('setOrderShippingMethod(shippingMethodId: ["T_1"])');
    const again = await goTo("ArrangingPayment");

    assert.deepEqual([cart.totalWithTax, again.totalWithTax], [totalWithTax, totalWithTax]);
    const [live, replaced] = await merchant("GET", inMizan(again));
    assert.deepEqual([live.totalMinor, replaced.cancelReason], [totalWithTax, "replaced"]);
  });

  test("sells at list prices while Mizan is down, once the shopper has seen the new total", async () => {
    await fillCart();
    shop.line.up = false;

    assert.match((await goTo("ArrangingPayment")).transitionError, /total has changed/);
    await goTo("ArrangingPayment");
    const order = await pay();

    assert.deepEqual(
      [order.state, order.totalWithTax, order.mizan],
      ["PaymentSettled", 10_664 + 2_500, null],
    );
    assert.deepEqual(await merchant("GET", inMizan(order)), []);
  });

  test("or else stops", async () => {
    await fillCart();
    shop.line.up = false;
    shop.options.whenDown = "stop";

    await assert.rejects(
      mutate(`addItemToOrder(productVariantId: "${shop.variants[WOOL]}", quantity: 1)`),
      /not available/,
    );
    assert.match((await goTo("ArrangingPayment")).transitionError, /not available/);
  });
});
