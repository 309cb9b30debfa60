import { connectZenohTs, type Environment } from "../choose.ts";
import type { Sample, Transport } from "../port.ts";
import type { Setting } from "./binding.ts";

export const DEFAULT_ENDPOINT = "tcp/localhost:7447";

/** Where rmw_zenoh's session differs from Zenoh's defaults, and quicker tries for the router. */
const STOCK: Readonly<Record<string, unknown>> = {
  mode: "peer",
  "connect/endpoints": [DEFAULT_ENDPOINT],
  "connect/retry": { period_init_ms: 100, period_max_ms: 500, period_increase_factor: 2 },
  "listen/endpoints": ["tcp/localhost:0"],
  "scouting/multicast/enabled": false,
  "scouting/gossip/target": { router: ["router", "peer"], peer: ["router"] },
  "scouting/gossip/autoconnect_strategy": { peer: { to_router: "always", to_peer: "greater-zid" } },
  timestamping: { enabled: true, drop_future_timestamp: false },
  queries_default_timeout: 600_000,
  "transport/unicast/open_timeout": 60_000,
  "transport/unicast/accept_timeout": 60_000,
  "transport/unicast/accept_pending": 10_000,
  "transport/unicast/max_sessions": 10_000,
  "transport/link/tx/lease": 60_000,
  "transport/link/tx/keep_alive": 2,
  "transport/link/tx/queue/congestion_control/block/wait_before_close": 60_000_000,
  adminspace: { enabled: true, permissions: { read: true, write: false } },
};

/** Zenoh's own wait for peers sometimes ends too soon, and often half a second late. The link has its own. */
const NO_WAITING = { "open/return_conditions": { connect_scouted: false, declares: false } };

/** As in rmw_zenoh: a file takes the place of the defaults, and the override is laid over either. */
export function sessionSettings(env: Environment, endpoint?: string): { file?: string; settings: Setting[] } {
  const file = env.ZENOH_SESSION_CONFIG_URI || undefined;
  const entries = (values: object): Setting[] =>
    Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)]);
  const overrides = (env.ZENOH_CONFIG_OVERRIDE ?? "").split(";").flatMap((pair): Setting[] => {
    const [key = "", ...value] = pair.split("=");
    return pair.trim() ? [[key.trim(), value.join("=")]] : [];
  });
  // A router that was named comes last, or a demo on a router of its own could reach a real robot's.
  const named = entries(endpoint ? { "connect/endpoints": [endpoint] } : {});
  return { file, settings: [...entries({ ...(!file && STOCK), ...NO_WAITING }), ...overrides, ...named] };
}

const LOOPBACK_TCP = /"(tcp\/(?:127\.0\.0\.1|\[::1\]):\d+)"/;

function askEndpoint(transport: Transport, routerId: string | undefined): Promise<string | undefined> {
  return new Promise((resolve) => {
    const onReply = ({ payload }: Sample): void => {
      const locators = /"locators":\[.*?"\]/.exec(new TextDecoder().decode(payload))?.[0];
      resolve(LOOPBACK_TCP.exec(locators ?? "")?.[1]);
    };
    transport.query(
      `@/${routerId}/router`,
      { timeoutMs: 5000 },
      { onReply, onError() {}, onEnd: () => resolve(undefined) },
    );
  });
}

/** Asks the router behind a WebSocket where it listens for peers. Throws the reason if it cannot. */
export async function endpointBehind(address: string): Promise<string> {
  const transport = await connectZenohTs(address);
  try {
    const endpoint = await askEndpoint(transport, await transport.routerId());
    if (endpoint) return endpoint;
    throw new Error(transport.state.connected ? "it names no TCP port on loopback" : transport.state.reason);
  } finally {
    await transport.close();
  }
}
