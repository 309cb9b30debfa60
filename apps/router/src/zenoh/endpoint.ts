import { isIPv4 } from "node:net";
import { port as readPort, readWord } from "@bogie/service/command/inputs";
import { UsageError } from "@bogie/service/errors";
import type { Address } from "./process/start.ts";

export interface Endpoint extends Address {
  readonly protocol: string;
  /** In Zenoh's syntax, such as `tcp/rover:7447`. */
  readonly text: string;
}

export const isLoopbackV4 = (host: string): boolean => isIPv4(host) && host.startsWith("127.");

export const isLoopback = ({ host }: Address): boolean =>
  isLoopbackV4(host) || host === "localhost" || host === "[::1]";

export const isEncrypted = ({ protocol }: Endpoint): boolean => protocol === "tls" || protocol === "quic";

/**
 * Reads `[PROTOCOL/]HOST:PORT`. Without a protocol, it gives one endpoint for each of `defaultProtocols`.
 * Zenoh's `?metadata` and `#config` suffixes are kept.
 */
export function parseEndpoints(given: string, flag: string, defaultProtocols: readonly string[]): Endpoint[] {
  const pattern = /^(?:(tcp|udp|tls|quic|ws)\/)?(\[[\da-fA-F:.]+\]|[\w.-]+):(\d+)([?#]\S*)?$/;
  const [, namedProtocol, host, port, suffix = ""] = pattern.exec(given.trim()) ?? [];
  if (host === undefined || port === undefined) {
    throw new UsageError(`${flag} needs an endpoint such as HOST:7448, not ${JSON.stringify(given)}.`);
  }
  return (namedProtocol ? [namedProtocol] : defaultProtocols).map((protocol) => ({
    protocol,
    host,
    port: readWord(readPort, port, flag),
    text: `${protocol}/${host}:${port}${suffix}`,
  }));
}
