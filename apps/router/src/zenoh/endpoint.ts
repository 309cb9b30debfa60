import { isIPv4 } from "node:net";
import { parsePort, UsageError } from "@bogie/service";
import type { Address } from "./process.ts";

export interface Endpoint extends Address {
  readonly protocol: string;
  /** As Zenoh reads it. */
  readonly text: string;
}

export const isLoopbackV4 = (host: string): boolean => isIPv4(host) && host.startsWith("127.");

export const isLoopback = ({ host }: Address): boolean =>
  isLoopbackV4(host) || host === "localhost" || host === "[::1]";

export const isEncrypted = ({ protocol }: Endpoint): boolean => protocol === "tls" || protocol === "quic";

/** One endpoint, or if `given` names no protocol, one for each of `defaults`. Zenoh's `?` and `#` endings stay. */
export function parseEndpoints(given: string, flag: string, defaults: readonly string[]): Endpoint[] {
  const pattern = /^(?:(tcp|udp|tls|quic|ws)\/)?(\[[\da-fA-F:.]+\]|[\w.-]+):(\d+)([?#]\S*)?$/;
  const [, named, host, port, ending = ""] = pattern.exec(given.trim()) ?? [];
  if (host === undefined || port === undefined) {
    throw new UsageError(`${flag} needs an endpoint such as HOST:7448, not ${JSON.stringify(given)}.`);
  }
  return (named ? [named] : defaults).map((protocol) => ({
    protocol,
    host,
    port: parsePort(port, flag),
    text: `${protocol}/${host}:${port}${ending}`,
  }));
}
