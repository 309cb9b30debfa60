import { connectZenohTs, DEFAULT_ROUTER, type RouterTransport } from "@bogie/transport";

/** Reaches the router that `setting`, the value of BOGIE_ROUTER, names. See its `state`. */
export function openRouter(setting: string | undefined): Promise<RouterTransport> {
  return connectZenohTs(setting?.trim() || DEFAULT_ROUTER);
}

export function describeNoRouter({ address, state }: RouterTransport): string {
  const why = state.connected ? "it does not answer" : state.reason;
  return `no router at ${address} (${why}). Start one with 'bogie router', or set BOGIE_ROUTER`;
}
