import { connectZenohTs, DEFAULT_ROUTER, type RouterTransport } from "@bogie/transport";

/** Connects to the router at `setting`, the value of BOGIE_ROUTER. The result's `state` tells whether that worked. */
export function connectToRouter(setting: string | undefined): Promise<RouterTransport> {
  return connectZenohTs(setting?.trim() || DEFAULT_ROUTER);
}

export function describeNoRouter({ address, state }: RouterTransport): string {
  const why = state.connected ? "it does not answer" : state.reason;
  return `no router at ${address} (${why}). Start one with 'bogie router', or set BOGIE_ROUTER`;
}
