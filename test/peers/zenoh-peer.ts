import { python, waitFor } from "../support/index.ts";
import { type Remote, startRemote } from "./remote.ts";

export interface ZenohPeer extends Remote {
  /** Waits until every text in `last` has arrived on the topic, and returns all the texts received. */
  heardUpTo(topic: string, ...last: string[]): Promise<string[]>;
}

/** Starts zenoh_peer.py, whose `Peer` takes the `options`, in the named Python environment. */
export async function startZenohPeer(
  { endpoint }: { readonly endpoint: string },
  options: object = {},
  environment = "zenoh",
): Promise<ZenohPeer> {
  const script = new URL("zenoh_peer.py", import.meta.url);
  const remote = startRemote(python(environment), script, [JSON.stringify({ endpoint, ...options })]);
  await remote.ask("tokens");
  return {
    ...remote,
    heardUpTo(topic, ...last) {
      let heard: string[] = [];
      return waitFor(
        async () => {
          heard = await remote.ask<string[]>("received", { topic });
          return last.every((text) => heard.includes(text)) && heard;
        },
        { what: () => `${last} on ${topic}, which gave ${heard}` },
      );
    },
  };
}
