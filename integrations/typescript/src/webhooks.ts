import { Webhook } from "standardwebhooks";

/** A CloudEvent. The AsyncAPI file describes the data of each type. */
export interface MizanEvent {
  /** The same where an event comes twice. */
  id: string;
  type: string;
  subject: string;
  time: string;
  data: Record<string, unknown>;
}

/**
 * Returns the event, or throws where its signature is wrong or older than five minutes.
 *
 * @param body exactly as it arrived, before any JSON parser
 */
export function verifyWebhook(
  secret: string,
  body: string | Uint8Array,
  headers: Headers | Record<string, string | string[] | undefined>,
): MizanEvent {
  const named = headers instanceof Headers ? [...headers] : Object.entries(headers);
  const text = typeof body === "string" ? body : new TextDecoder().decode(body);
  return new Webhook(secret).verify(
    text,
    Object.fromEntries(named.map(([name, value]) => [name, String(value)])),
  ) as MizanEvent;
}
