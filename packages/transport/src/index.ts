export { connectTransport, connectZenohTs, DEFAULT_ROUTER } from "./choose.ts";
export { checkSize, MAX_SEND_BYTES } from "./limits.ts";
export { MemoryRouter } from "./memory/router.ts";
export * from "./port.ts";
export type { RouterTransport, ZenohTsOptions } from "./zenoh-ts/transport.ts";
