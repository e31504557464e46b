import { MizanError } from "./errors";
import type { Tokens } from "./tokens";

const FIRST_PAUSE_MS = 200;

/** Quotes change nothing, and an order's number makes each of its requests count once. */
const REPEATABLE = /\/api\/v1\/(integration\/(quote|orders\/)|(pricing|checkout)\/quote)/;

function mayRepeat(request: Request): boolean {
  return (
    request.method === "GET" ||
    REPEATABLE.test(new URL(request.url).pathname) ||
    request.headers.has("Idempotency-Key")
  );
}

/** A fetch that signs in, and after an outage sends again whatever cannot then happen twice. */
export function transport(tokens: Tokens | undefined, retries: number, timeoutMs: number) {
  async function send(request: Request): Promise<Response> {
    const copy = request.clone();
    if (tokens) {
      copy.headers.set("Authorization", `Bearer ${await tokens.get()}`);
    }
    try {
      const answer = await fetch(copy, {
        signal: AbortSignal.any([request.signal, AbortSignal.timeout(timeoutMs)]),
      });
      // Read here, so that an answer which breaks off counts as none.
      return new Response(await answer.arrayBuffer(), answer);
    } catch (failure) {
      throw MizanError.unanswered("Mizan", failure);
    }
  }

  async function signedIn(request: Request): Promise<Response> {
    const answer = await send(request);
    if (answer.status !== 401 || !tokens) {
      return answer;
    }
    tokens.discard();
    return send(request);
  }

  return async (request: Request): Promise<Response> => {
    for (let attempt = 0; ; attempt++) {
      const last = attempt >= retries || !mayRepeat(request) || request.signal.aborted;
      try {
        const answer = await signedIn(request);
        if (last || answer.status < 502) {
          return answer;
        }
      } catch (failure) {
        if (last || !(failure instanceof MizanError && failure.isOutage)) {
          throw failure;
        }
      }
      await new Promise((wake) => setTimeout(wake, FIRST_PAUSE_MS * 2 ** attempt * (0.5 + Math.random())));
    }
  };
}
