import type { RouterTransport, ZenohTsOptions } from "./transport.ts";

/** Connects to a router through its remote-api WebSocket. zenoh-ts is large, so it is loaded only on this call. */
export async function connectZenohTs(address: string, options?: ZenohTsOptions): Promise<RouterTransport> {
  const implementation = await import("./transport.ts");
  return implementation.connectZenohTs(address, options);
}
