import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";
import type { Handle, Transport } from "@bogie/transport";
import { probeKey } from "./probe-keys.ts";
import { QUERY_TIMEOUT_MS, queryFirst } from "./query-first.ts";

/** The state of the link to one `--connect` endpoint. */
export interface ConnectAttempt {
  readonly endpoint: string;
  readonly linked: boolean;
  /** Why it is not linked. Null until that is known. */
  readonly problem: string | null;
}

/** A router's description of itself. Programs on its own machine and on linked ones can query it. */
export interface RouterInfo {
  /** The name in its certificate, or else its host name. */
  readonly name: string;
  /** The role in its certificate. Null if it runs without keys. */
  readonly role: string | null;
  /** When its certificate expires, in milliseconds since the Unix epoch. Null if it runs without keys. */
  readonly expiresMs: number | null;
  /** Whether it listens on any endpoint besides the loopback port for its own machine's nodes. */
  readonly listens: boolean;
  readonly attempts: readonly ConnectAttempt[];
  /** If it refused another router in the last few seconds, the reason. */
  readonly refusal: string | null;
}

export const RouterInfo: ChannelType<RouterInfo> = defineChannel(
  "bogie/Router",
  schema.object({
    name: schema.string,
    role: schema.nullable(schema.string),
    expiresMs: schema.nullable(schema.number),
    listens: schema.boolean,
    attempts: schema.array(
      schema.object({
        endpoint: schema.string,
        linked: schema.boolean,
        problem: schema.nullable(schema.string),
      }),
    ),
    refusal: schema.nullable(schema.string),
  }),
);

/** Milliseconds since the Unix epoch. */
export const RouterTime: ChannelType<number> = defineChannel("bogie/RouterTime", schema.number);

/** Serves the description and the clock of the router that `transport` is connected to, on request only. */
export function serveRouterInfo(transport: Transport, routerId: string, describe: () => RouterInfo): Handle {
  const serve = (what: "about" | "time", encode: () => Uint8Array): Handle => {
    const key = probeKey(routerId, what);
    return transport.answer(key, { complete: false }, (query) => {
      query.reply(key, { payload: encode() });
      query.finish();
    });
  };
  const handles = [
    serve("about", () => RouterInfo.encode(describe())),
    serve("time", () => RouterTime.encode(Date.now())),
  ];
  return {
    close() {
      for (const handle of handles) handle.close();
    },
  };
}

/** Undefined if the router is not Bogie's, is not linked, or has a viewer's keys (access control drops its replies). */
export function queryRouterInfo(
  transport: Transport,
  routerId: string,
  timeoutMs: number = QUERY_TIMEOUT_MS,
): Promise<RouterInfo | undefined> {
  return queryFirst(transport, probeKey(routerId, "about"), timeoutMs, RouterInfo.decode);
}
