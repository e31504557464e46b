import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type TestContext, test } from "node:test";
import { dataOf, Mizan, verifyWebhook } from "@mizan/client";
import { Webhook } from "standardwebhooks";

const cart = { lines: [{ id: "a", unitPrice: 1, quantity: 1 }] };

/** A Mizan that gives these statuses in turn, where 0 drops the connection, and 200 after them. */
async function flaky(t: TestContext, statuses: number[]) {
  const seen: string[] = [];
  let tokens = 0;
  const server = createServer((request, response) => {
    if (request.url === "/token") {
      response.end(JSON.stringify({ access_token: `t${++tokens}`, expires_in: 300 }));
      return;
    }
    seen.push(`${request.url} ${request.headers.authorization}`);
    const status = statuses.shift() ?? 200;
    if (status === 0) {
      request.destroy();
      return;
    }
    response
      .writeHead(status)
      .end(JSON.stringify(status === 200 ? { data: { id: "done" } } : { error: { code: `E${status}` } }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    seen,
    mizan: new Mizan({ url, credentials: { tokenUrl: `${url}/token`, clientId: "c", clientSecret: "s" } }),
  };
}

test("an order is sent again through an outage, under its encoded number and with one token", async (t) => {
  const { seen, mizan } = await flaky(t, [0, 503]);

  assert.equal((await mizan.place("INV/1#", cart)).id, "done");
  assert.deepEqual(seen, Array(3).fill("/api/v1/integration/orders/INV%2F1%23 Bearer t1"));
});

test("an outage that lasts is an error that says so", async (t) => {
  const { mizan } = await flaky(t, [503, 503, 0]);

  await assert.rejects(mizan.quote(cart), { isOutage: true, status: 0 });
});

test("neither a refusal nor a write that could happen twice is sent again", async (t) => {
  const { seen, mizan } = await flaky(t, [409, 503]);

  await assert.rejects(mizan.place("1", cart), { code: "E409", isOutage: false });
  await assert.rejects(
    dataOf(mizan.api.POST("/api/v1/admin/campaigns", { body: { type: "percent", value: 5 } })),
    { status: 503 },
  );
  assert.equal(seen.length, 2);
});

test("a token that is refused is replaced once", async (t) => {
  const { seen, mizan } = await flaky(t, [401, 401]);

  await assert.rejects(mizan.quote(cart), { status: 401 });
  assert.deepEqual(
    seen.map((line) => line.slice(-2)),
    ["t1", "t2"],
  );
});

test("a webhook is read only with its own signature", () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString("base64")}`;
  const body = '{"id": "e1", "subject": "דנה"}';
  const now = new Date();
  const headers = {
    "Webhook-Id": "m",
    "Webhook-Timestamp": String(Math.floor(now.getTime() / 1000)),
    "Webhook-Signature": new Webhook(secret).sign("m", now, body),
  };

  assert.equal(verifyWebhook(secret, Buffer.from(body), new Headers(headers)).subject, "דנה");
  assert.throws(() => verifyWebhook(secret, `${body} `, headers), /signature/);
});

test("declineGifts is a boolean or unavailable", async (t) => {
  const { seen, mizan } = await flaky(t, []);

  await mizan.quote({ ...cart, declineGifts: true });
  await mizan.quote({ ...cart, declineGifts: "unavailable" });
  // @ts-expect-error No other text is a choice.
  await mizan.quote({ ...cart, declineGifts: "some" });
  assert.equal(seen.length, 3);
});
