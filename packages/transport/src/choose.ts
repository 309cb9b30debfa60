import { type Transport, TransportError } from "./port.ts";

export const DEFAULT_ROUTER = "ws://127.0.0.1:10080";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The transport that `BOGIE_TRANSPORT` names, to `router` or else `BOGIE_ROUTER`. Only that one is loaded. */
export async function connectTransport(env: Environment, router?: string): Promise<Transport> {
  const name = env.BOGIE_TRANSPORT?.trim() || "zenoh-ts";
  const address = router ?? (env.BOGIE_ROUTER?.trim() || undefined);
  if (name === "native") return (await import("./native/transport.ts")).connectNative(env, address);
  if (name === "zenoh-ts") return connectZenohTs(address ?? DEFAULT_ROUTER);
  throw new TransportError(`BOGIE_TRANSPORT is ${JSON.stringify(name)}, but must be zenoh-ts or native`);
}

/** Reaches a router through its remote-api WebSocket. */
export const connectZenohTs: typeof import("./zenoh-ts/transport.ts").connectZenohTs = async (...args) =>
  (await import("./zenoh-ts/transport.ts")).connectZenohTs(...args);
