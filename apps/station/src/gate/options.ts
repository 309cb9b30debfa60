// The flags that `bogie station` and `bogie foxglove` share.
import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import { createSecureContext } from "node:tls";
import {
  type Input,
  option,
  portOrZero,
  repeated,
  text,
  toggle,
  type Values,
} from "@bogie/service/command/inputs";
import { UsageError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";

const DEFAULT_HOST = "127.0.0.1";

type GateInputs = {
  readonly port: Input<number>;
  readonly host: Input<string>;
  readonly cert: Input<string | undefined>;
  readonly key: Input<string | undefined>;
  readonly insecure: Input<boolean>;
  readonly "allow-host": Input<string[]>;
  readonly "new-tokens": Input<boolean>;
};

type GateFlags = Values<GateInputs>;

export function gateInputs(defaultPort: number): GateInputs {
  return {
    port: option("PORT", portOrZero, `Default ${defaultPort}; 0 picks a free one`, { default: defaultPort }),
    host: option(
      "ADDRESS",
      text,
      `Listen on this IP address. Default ${DEFAULT_HOST}. Any other needs --cert and --key, or --insecure`,
      { default: DEFAULT_HOST },
    ),
    cert: option("FILE", text, "Serve TLS with this certificate, in PEM", { complete: "files" }),
    key: option("FILE", text, "The certificate's private key", { complete: "files" }),
    insecure: toggle("Serve beyond loopback without TLS. Anyone who sees the traffic then has the token"),
    "allow-host": repeated("NAME", text, "Also answer to this host name. May be repeated"),
    "new-tokens": toggle("Replace the stored tokens, so that older addresses stop working"),
  };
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

export function readGateOptions(flags: GateFlags): GateOptions {
  const host = flags.host === "localhost" ? "127.0.0.1" : flags.host;
  if (!isIP(host))
    throw new UsageError(`--host needs an IP address, such as 0.0.0.0 for all, not ${JSON.stringify(host)}.`);
  const tls = readTls(flags);
  if (!isLoopback(host) && !tls && !flags.insecure) {
    throw new UsageError(
      `${host} is beyond loopback, where anyone who sees the traffic would have the token. Give --cert and --key, or --insecure.`,
    );
  }
  const allowedHosts = flags["allow-host"].map((name) => name.trim().toLowerCase());
  return { host, port: flags.port, allowedHosts, tls, renewsTokens: flags["new-tokens"] };
}
