// Turns the flags and the environment of `bogie router` into Zenoh's settings, and refuses unprotected links.
import {
  type Input,
  option,
  port as readPort,
  text as readText,
  readWord,
  repeated,
  toggle,
  type Values,
} from "@bogie/service/command/inputs";
import type { Host } from "@bogie/service/command/run";
import { UsageError } from "@bogie/service/errors";
import { type Endpoint, isEncrypted, isLoopback, isLoopbackV4, parseEndpoints } from "./endpoint.ts";
import type { RateLimit } from "./linking/radio-config.ts";
import type { Address, RouterSettings } from "./process/start.ts";

const DEFAULT_PORT = 7447;
/** The port that the help and the errors suggest for links between routers. */
const USUAL_LINK_PORT = 7448;
const MIN_RATE_HZ = 0.001;
/** A listener on one of these also takes connections to 127.0.0.1. */
const HOSTS_COVERING_LOOPBACK = ["0.0.0.0", "[::]", "127.0.0.1"];

export const ROUTER_FLAGS: {
  readonly port: Input<number>;
  readonly "ws-port": Input<number | undefined>;
  readonly keys: Input<string | undefined>;
  readonly connect: Input<string[]>;
  readonly listen: Input<string[]>;
  readonly "max-rate": Input<RateLimit[]>;
  readonly insecure: Input<boolean>;
} = {
  port: option("PORT", readPort, `Zenoh's loopback port, for stock ROS 2 nodes (default ${DEFAULT_PORT})`, {
    default: DEFAULT_PORT,
  }),
  "ws-port": option(
    "PORT",
    readPort,
    "The loopback WebSocket port, for Bogie's nodes (default: from BOGIE_ROUTER, else 10080)",
  ),
  keys: option("FOLDER", readText, "This machine's folder from bogie keys add (default: BOGIE_KEYS)", {
    complete: "files",
  }),
  connect: repeated(
    "ENDPOINT",
    readText,
    "Link to another router, such as rover.local:7448. May be repeated",
  ),
  listen: repeated(
    "ENDPOINT",
    readText,
    "Let other routers link to this one, such as 0.0.0.0:7448. May be repeated",
  ),
  "max-rate": repeated(
    "TOPIC=HZ",
    readRateLimit,
    "Send at most HZ messages a second of that topic over each link. May be repeated",
  ),
  insecure: toggle("Allow a link beyond loopback without keys. Anyone who can reach it can drive the robot"),
};

function webSocketAddress(setting: string | undefined): Address {
  const text = setting?.trim() || "ws://127.0.0.1:10080";
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "ws:") {
    throw new UsageError(`BOGIE_ROUTER must look like ws://127.0.0.1:10080, not ${JSON.stringify(text)}.`);
  }
  const host = url.hostname === "localhost" ? "127.0.0.1" : url.hostname;
  if (!isLoopbackV4(host)) {
    throw new UsageError(
      `BOGIE_ROUTER names ${host}, but the WebSocket has no authentication and listens only on IPv4 loopback, such as ws://127.0.0.1:10080. To join another machine, link the routers with --connect.`,
    );
  }
  return { host, port: readWord(readPort, url.port || "80", "BOGIE_ROUTER") };
}

/** A router's settings, with what `bogie router` adds to them. */
export interface RouterOptions extends RouterSettings {
  /** The folder of keys. */
  readonly keys?: string | undefined;
  /** Present if it has keys, or links to other routers. */
  readonly link?: { readonly limits: readonly RateLimit[] } | undefined;
}

function readRateLimit(word: string): RateLimit {
  const [, topic, rate] = /^\s*\/?(\w+(?:\/\w+)*)\s*:?=\s*(\d*\.?\d+)\s*$/.exec(word) ?? [];
  const hertz = Number(rate);
  if (topic !== undefined && hertz >= MIN_RATE_HZ) return { topic: `/${topic}`, hertz };
  throw new Error(`a topic and a rate of at least ${MIN_RATE_HZ} Hz, such as /camera/image/compressed=5`);
}

/** Throws if strangers could reach a listener, or if a router that has keys would connect without using them. */
function refuseUnprotected(listen: Endpoint[], connect: Endpoint[], hasKeys: boolean): void {
  const isUnprotected = (endpoint: Endpoint) => !isLoopback(endpoint) && !(hasKeys && isEncrypted(endpoint));
  const listener = listen.find(isUnprotected);
  const remedy = hasKeys
    ? "Give just HOST:PORT, so that the keys are used, or add --insecure"
    : "Use keys (see bogie keys --help), or add --insecure";
  if (listener) {
    throw new UsageError(
      `listening on ${listener.text} lets anyone who can reach it read every topic and drive the robot. ${remedy} if you trust that network.`,
    );
  }
  const link = hasKeys && connect.find(isUnprotected);
  if (link) {
    throw new UsageError(
      `connecting to ${link.text} lets whoever answers there drive the robot. ${remedy} if you trust that network.`,
    );
  }
}

/** What the flags, BOGIE_ROUTER and BOGIE_KEYS ask for. A mistake throws a `UsageError`. */
export function routerOptions(flags: Values<typeof ROUTER_FLAGS>, env: Host["env"]): RouterOptions {
  const { port, "ws-port": webSocketPort } = flags;
  const webSocket =
    webSocketPort === undefined
      ? webSocketAddress(env.BOGIE_ROUTER)
      : { host: "127.0.0.1", port: webSocketPort };
  if (webSocket.port === port) throw new UsageError(`Zenoh and the WebSocket cannot share port ${port}.`);
  if (flags.keys === "") throw new UsageError("--keys needs a folder made by bogie keys add.");
  const keys = flags.keys ?? (env.BOGIE_KEYS?.trim() || undefined);

  const listen = flags.listen.flatMap((text) =>
    parseEndpoints(text, "--listen", keys ? ["quic", "tls"] : ["tcp"]),
  );
  const connect = flags.connect.flatMap((text) =>
    parseEndpoints(text, "--connect", keys ? ["quic"] : ["tcp"]),
  );
  if (!flags.insecure) refuseUnprotected(listen, connect, keys !== undefined);
  const onOurPort = listen.filter(
    (endpoint) => endpoint.port === port && HOSTS_COVERING_LOOPBACK.includes(endpoint.host),
  );
  if (onOurPort.some(({ protocol }) => protocol === "tls")) {
    const otherPort = port === USUAL_LINK_PORT ? USUAL_LINK_PORT + 1 : USUAL_LINK_PORT;
    throw new UsageError(
      `port ${port} is for this machine's stock nodes, which have no keys. Give --listen another, such as 0.0.0.0:${otherPort}.`,
    );
  }
  const hasLinks = keys !== undefined || listen.length > 0 || connect.length > 0;
  const coversLoopback = onOurPort.some(({ protocol }) => protocol === "tcp");
  const distinctTexts = (endpoints: Endpoint[]) => [...new Set(endpoints.map(({ text }) => text))];
  return {
    webSocket,
    port,
    listen: [...(coversLoopback ? [] : [`tcp/127.0.0.1:${port}`]), ...distinctTexts(listen)],
    connect: distinctTexts(connect),
    keys,
    link: hasLinks ? { limits: flags["max-rate"] } : undefined,
  };
}
