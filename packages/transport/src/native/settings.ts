import type { Environment } from "../environment.ts";
import type { Sample, Transport } from "../port.ts";
import { connectZenohTs } from "../zenoh-ts/lazy.ts";
import type { Setting } from "./binding.ts";

export const DEFAULT_ENDPOINT = "tcp/localhost:7447";

/** The settings in which rmw_zenoh differs from Zenoh's defaults, plus faster retries for the router. */
const RMW_ZENOH_SETTINGS: Readonly<Record<string, unknown>> = {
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

/** Zenoh's own wait for peers sometimes ends too soon, and often half a second late. NativeLink waits instead. */
const OPEN_WITHOUT_WAITING = { "open/return_conditions": { connect_scouted: false, declares: false } };

/** As in rmw_zenoh, ZENOH_SESSION_CONFIG_URI replaces the defaults, and ZENOH_CONFIG_OVERRIDE is applied on top. */
export function sessionSettings(env: Environment, endpoint?: string): { file?: string; settings: Setting[] } {
  const file = env.ZENOH_SESSION_CONFIG_URI || undefined;
  const toSettings = (values: object): Setting[] =>
    Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)]);
  const overrides = (env.ZENOH_CONFIG_OVERRIDE ?? "").split(";").flatMap((pair): Setting[] => {
    const [key = "", ...value] = pair.split("=");
    return pair.trim() ? [[key.trim(), value.join("=")]] : [];
  });
  // An explicit router overrides everything else. Otherwise a demo with its own router could reach a real robot.
  const explicitRouter = toSettings(endpoint ? { "connect/endpoints": [endpoint] } : {});
  const base = file ? OPEN_WITHOUT_WAITING : { ...RMW_ZENOH_SETTINGS, ...OPEN_WITHOUT_WAITING };
  return { file, settings: [...toSettings(base), ...overrides, ...explicitRouter] };
}

const ADMIN_QUERY_TIMEOUT_MS = 5000;
const LOOPBACK_TCP = /"(tcp\/(?:127\.0\.0\.1|\[::1\]):\d+)"/;

function queryTcpEndpoint(transport: Transport, routerId: string | undefined): Promise<string | undefined> {
  return new Promise((resolve) => {
    const onReply = ({ payload }: Sample): void => {
      const locators = /"locators":\[.*?"\]/.exec(new TextDecoder().decode(payload))?.[0];
      resolve(LOOPBACK_TCP.exec(locators ?? "")?.[1]);
    };
    transport.query(
      `@/${routerId}/router`,
      { timeoutMs: ADMIN_QUERY_TIMEOUT_MS },
      { onReply, onError() {}, onEnd: () => resolve(undefined) },
    );
  });
}

/** Asks the router behind a WebSocket where it listens for peers. Throws the reason if it cannot. */
export async function endpointBehind(address: string): Promise<string> {
  const transport = await connectZenohTs(address);
  try {
    const endpoint = await queryTcpEndpoint(transport, await transport.routerId());
    if (endpoint) return endpoint;
    throw new Error(transport.state.connected ? "it names no TCP port on loopback" : transport.state.reason);
  } finally {
    await transport.close();
  }
}
