import { parseFlags, parsePort, UsageError } from "@bogie/service";
import { type Endpoint, isEncrypted, isLoopback, isLoopbackV4, parseEndpoints } from "./endpoint.ts";
import type { Address, RouterSettings } from "./process.ts";
import type { RateLimit } from "./radio.ts";

const FLAGS = {
  port: { type: "string", default: "7447" },
  "ws-port": { type: "string" },
  connect: { type: "string", multiple: true },
  listen: { type: "string", multiple: true },
  keys: { type: "string" },
  "max-rate": { type: "string", multiple: true },
  insecure: { type: "boolean" },
} as const;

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
  return { host, port: parsePort(url.port || "80", "BOGIE_ROUTER") };
}

/** A router's settings, with what `bogie router` adds to them. */
export interface Request extends RouterSettings {
  /** The folder of keys. */
  readonly keys?: string | undefined;
  /** Present if it has keys, or links to other routers. */
  readonly link?: { readonly limits: readonly RateLimit[] } | undefined;
}

function parseLimit(text: string): RateLimit {
  const [, topic, hertz] = /^\s*\/?(\w+(?:\/\w+)*)\s*:?=\s*(\d*\.?\d+)\s*$/.exec(text) ?? [];
  if (topic !== undefined && Number(hertz) >= 0.001) return { topic: `/${topic}`, hertz: Number(hertz) };
  throw new UsageError(
    `--max-rate needs a topic and a rate of at least 0.001 Hz, such as /camera/image/compressed=5, not ${JSON.stringify(text)}.`,
  );
}

function refuseUnprotected(listen: Endpoint[], connect: Endpoint[], hasKeys: boolean): void {
  const isOpen = (endpoint: Endpoint) => !isLoopback(endpoint) && !(hasKeys && isEncrypted(endpoint));
  const listener = listen.find(isOpen);
  const remedy = hasKeys
    ? "Give just HOST:PORT, so that the keys are used, or add --insecure"
    : "Use keys (see bogie keys --help), or add --insecure";
  if (listener) {
    throw new UsageError(
      `listening on ${listener.text} lets anyone who can reach it read every topic and drive the robot. ${remedy} if you trust that network.`,
    );
  }
  const link = hasKeys && connect.find(isOpen);
  if (link) {
    throw new UsageError(
      `connecting to ${link.text} lets whoever answers there drive the robot. ${remedy} if you trust that network.`,
    );
  }
}

/** What the arguments of `bogie router`, BOGIE_ROUTER and BOGIE_KEYS ask for. Throws a `UsageError`. */
export function routerSettings(
  args: readonly string[],
  routerUrl: string | undefined,
  keysFolder?: string,
): Request {
  const flags = parseFlags(args, FLAGS);
  const port = parsePort(flags.port, "--port");
  const webSocket =
    flags["ws-port"] === undefined
      ? webSocketAddress(routerUrl)
      : { host: "127.0.0.1", port: parsePort(flags["ws-port"], "--ws-port") };
  if (webSocket.port === port) throw new UsageError(`Zenoh and the WebSocket cannot share port ${port}.`);
  if (flags.keys === "") throw new UsageError("--keys needs a folder made by bogie keys add.");
  const keys = flags.keys ?? (keysFolder?.trim() || undefined);

  const listen = (flags.listen ?? []).flatMap((text) =>
    parseEndpoints(text, "--listen", keys ? ["quic", "tls"] : ["tcp"]),
  );
  const connect = (flags.connect ?? []).flatMap((text) =>
    parseEndpoints(text, "--connect", keys ? ["quic"] : ["tcp"]),
  );
  if (!flags.insecure) refuseUnprotected(listen, connect, keys !== undefined);
  const onOurPort = listen.filter(
    (endpoint) => endpoint.port === port && ["0.0.0.0", "[::]", "127.0.0.1"].includes(endpoint.host),
  );
  if (onOurPort.some(({ protocol }) => protocol === "tls")) {
    throw new UsageError(
      `port ${port} is for this machine's stock nodes, which have no keys. Give --listen another, such as 0.0.0.0:${port === 7448 ? 7449 : 7448}.`,
    );
  }
  const limits = (flags["max-rate"] ?? []).map(parseLimit);
  const coversLoopback = onOurPort.some(({ protocol }) => protocol === "tcp");
  const texts = (endpoints: Endpoint[]) => [...new Set(endpoints.map(({ text }) => text))];
  return {
    webSocket,
    port,
    listen: [...(coversLoopback ? [] : [`tcp/127.0.0.1:${port}`]), ...texts(listen)],
    connect: texts(connect),
    keys,
    link: keys !== undefined || listen.length + connect.length > 0 ? { limits } : undefined,
  };
}
