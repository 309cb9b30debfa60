export { connectTransport, DEFAULT_ROUTER } from "./choose.ts";
export { checkSize, MAX_SEND_BYTES } from "./limits.ts";
export { MemoryRouter } from "./memory/router.ts";
export * from "./port.ts";
export { connectZenohTs } from "./zenoh-ts/lazy.ts";
export type { RouterTransport, ZenohTsOptions } from "./zenoh-ts/transport.ts";
