import { type ChannelType, defineChannel, schema } from "@bogie/core/channels";
import type { Handle, Transport } from "@bogie/transport";
import { ask } from "./ask.ts";
import { probeKey } from "./keys.ts";

/** How one `--connect` fares. */
export interface Attempt {
  readonly endpoint: string;
  readonly linked: boolean;
  /** Why it is not linked. Null until that is known. */
  readonly problem: string | null;
}

/** What a router says of itself, to its own machine and to its peers. */
export interface About {
  /** From its certificate, or else its host's. */
  readonly name: string;
  /** Null without keys, as is the next. */
  readonly role: string | null;
  /** When its certificate expires, in milliseconds since the Unix epoch. */
  readonly expiresMs: number | null;
  readonly listens: boolean;
  readonly attempts: readonly Attempt[];
  /** Why it has turned another router away in the last few seconds. */
  readonly refusal: string | null;
}

export const About: ChannelType<About> = defineChannel(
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
export const Time: ChannelType<number> = defineChannel("bogie/RouterTime", schema.number);

/** Answers for the router that `transport` is attached to. Nothing is sent until somebody asks. */
export function serveAbout(transport: Transport, routerId: string, describe: () => About): Handle {
  const serve = (what: "about" | "time", encode: () => Uint8Array): Handle => {
    const key = probeKey(routerId, what);
    return transport.answer(key, { complete: false }, (query) => {
      query.reply(key, { payload: encode() });
      query.finish();
    });
  };
  const handles = [
    serve("about", () => About.encode(describe())),
    serve("time", () => Time.encode(Date.now())),
  ];
  return {
    close() {
      for (const handle of handles) handle.close();
    },
  };
}

/** Undefined for a router that is not Bogie's, has no link, or is a viewer's, whose answers nobody accepts. */
export function askAbout(
  transport: Transport,
  routerId: string,
  timeoutMs = 2000,
): Promise<About | undefined> {
  return ask(transport, probeKey(routerId, "about"), timeoutMs, About.decode);
}
