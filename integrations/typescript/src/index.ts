export { MizanError } from "./errors";
export * from "./mizan";
export type { components, paths } from "./schema";
export type { Credentials } from "./tokens";
export { type MizanEvent, verifyWebhook } from "./webhooks";
