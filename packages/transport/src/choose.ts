import type { Environment } from "./environment.ts";
import { type Transport, TransportError } from "./port.ts";
import { connectZenohTs } from "./zenoh-ts/lazy.ts";

export const DEFAULT_ROUTER = "ws://127.0.0.1:10080";

/**
 * Connects with the transport that `BOGIE_TRANSPORT` names, and loads only that one.
 * The router's address is `router`, or else `BOGIE_ROUTER`, or else the transport's default.
 */
export async function connectTransport(env: Environment, router?: string): Promise<Transport> {
  const name = env.BOGIE_TRANSPORT?.trim() || "zenoh-ts";
  const address = router ?? (env.BOGIE_ROUTER?.trim() || undefined);
  if (name === "native") {
    const { connectNative } = await import("./native/transport.ts");
    return connectNative(env, address);
  }
  if (name === "zenoh-ts") return connectZenohTs(address ?? DEFAULT_ROUTER);
  throw new TransportError(`BOGIE_TRANSPORT is ${JSON.stringify(name)}, but must be zenoh-ts or native`);
}
