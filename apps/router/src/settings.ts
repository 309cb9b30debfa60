import { isIPv4 } from "node:net";
import { parseFlags, parsePort, UsageError } from "@bogie/service";
import type { Address, RouterSettings } from "./process.ts";

const FLAGS = {
  port: { type: "string", default: "7447" },
  "ws-port": { type: "string" },
  connect: { type: "string", multiple: true },
  listen: { type: "string", multiple: true },
  insecure: { type: "boolean" },
} as const;

const isLoopbackV4 = (host: string): boolean => isIPv4(host) && host.startsWith("127.");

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

interface Endpoint extends Address {
  readonly protocol: string;
  readonly text: string;
}

/** `tcp/` may be left out. Zenoh's `?metadata` and `#config` endings are passed on. */
function parseEndpoint(given: string, flag: string): Endpoint {
  const pattern = /^(?:(tcp|udp|tls|quic|ws)\/)?(\[[\da-fA-F:.]+\]|[\w.-]+):(\d+)([?#]\S*)?$/;
  const [, protocol = "tcp", host, port, ending = ""] = pattern.exec(given.trim()) ?? [];
  if (host === undefined || port === undefined) {
    throw new UsageError(`${flag} needs an endpoint such as tcp/HOST:7447, not ${JSON.stringify(given)}.`);
  }
  return { protocol, host, port: parsePort(port, flag), text: `${protocol}/${host}:${port}${ending}` };
}

/** What the arguments of `bogie router` and BOGIE_ROUTER ask for. Throws a `UsageError`. */
export function routerSettings(args: readonly string[], routerUrl: string | undefined): RouterSettings {
  const flags = parseFlags(args, FLAGS);
  const port = parsePort(flags.port, "--port");
  const webSocket =
    flags["ws-port"] === undefined
      ? webSocketAddress(routerUrl)
      : { host: "127.0.0.1", port: parsePort(flags["ws-port"], "--ws-port") };
  if (webSocket.port === port) throw new UsageError(`Zenoh and the WebSocket cannot share port ${port}.`);

  const listen = (flags.listen ?? []).map((endpoint) => parseEndpoint(endpoint, "--listen"));
  const exposed = listen.find(({ host }) => !isLoopbackV4(host) && host !== "localhost" && host !== "[::1]");
  if (exposed && !flags.insecure) {
    throw new UsageError(
      `listening on ${exposed.text} lets anyone who can reach it read every topic and drive the robot. Add --insecure if you trust that network.`,
    );
  }
  const coversLoopback = listen.some(
    (endpoint) =>
      endpoint.protocol === "tcp" &&
      endpoint.port === port &&
      ["0.0.0.0", "[::]", "127.0.0.1"].includes(endpoint.host),
  );
  return {
    webSocket,
    port,
    listen: [
      ...(coversLoopback ? [] : [`tcp/127.0.0.1:${port}`]),
      ...new Set(listen.map(({ text }) => text)),
    ],
    connect: (flags.connect ?? []).map((endpoint) => parseEndpoint(endpoint, "--connect").text),
  };
}
