export type { MizanPluginOptions } from "./options";
export { MizanPlugin } from "./plugin";
