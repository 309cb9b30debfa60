import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import { createSecureContext } from "node:tls";
import { parsePort, UsageError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";

export const GATE_FLAGS = {
  host: { type: "string", default: "127.0.0.1" },
  port: { type: "string" },
  "allow-host": { type: "string", multiple: true },
  cert: { type: "string" },
  key: { type: "string" },
  insecure: { type: "boolean", default: false },
  "new-tokens": { type: "boolean", default: false },
} as const;

export const gateHelp = (port: number): string => `  --port PORT        Default ${port}; 0 picks a free one
  --host ADDRESS     Listen on this IP address. Default 127.0.0.1. Any other needs --cert and --key, or --insecure
  --cert FILE        Serve TLS with this certificate, in PEM
  --key FILE         Its private key
  --insecure         Serve beyond loopback without TLS, so that anyone who sees the traffic has the token
  --allow-host NAME  Also answer to this host name. May be repeated
  --new-tokens       Replace the stored tokens, so that older addresses stop working`;

interface GateFlags {
  readonly host: string;
  readonly port?: string | undefined;
  readonly "allow-host"?: readonly string[] | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
  readonly insecure: boolean;
  readonly "new-tokens": boolean;
}

export interface GateOptions {
  readonly host: string;
  readonly port: number;
  readonly allowedHosts: readonly string[];
  readonly tls: { readonly cert: Buffer; readonly key: Buffer } | undefined;
  readonly renewsTokens: boolean;
}

export const isLoopback = (address: string): boolean =>
  address === "::1" || (isIP(address) === 4 && address.startsWith("127."));

function readTls({ cert, key }: GateFlags): GateOptions["tls"] {
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined) throw new UsageError("--cert and --key go together.");
  try {
    const tls = { cert: readFileSync(cert), key: readFileSync(key) };
    // Throws if either file is malformed, or if the key is not the certificate's.
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw new UsageError(`--cert and --key need a certificate and its key in PEM: ${messageOf(error)}`);
  }
}

export function readGateOptions(flags: GateFlags, defaultPort: number): GateOptions {
  const host = flags.host === "localhost" ? "127.0.0.1" : flags.host;
  if (!isIP(host))
    throw new UsageError(`--host needs an IP address, such as 0.0.0.0 for all, not ${JSON.stringify(host)}.`);
  const tls = readTls(flags);
  if (!isLoopback(host) && !tls && !flags.insecure) {
    throw new UsageError(
      `${host} is beyond loopback, where anyone who sees the traffic would have the token. Give --cert and --key, or --insecure.`,
    );
  }
  const port = flags.port === "0" ? 0 : parsePort(flags.port ?? String(defaultPort), "--port");
  const allowedHosts = (flags["allow-host"] ?? []).map((name) => name.trim().toLowerCase());
  return { host, port, allowedHosts, tls, renewsTokens: flags["new-tokens"] };
}
