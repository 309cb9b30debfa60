// Zenoh 1.10 forgets a link by its peer's id. So a reply that gives up on a dead link, after that peer has linked
// anew, takes the new link out of the routing. Its keep-alives go on, and neither end would ever replace it.
import type { Transport } from "@bogie/transport";

/** Zenoh logs this for whatever arrives over such a link, which it names. */
export const UNROUTED: RegExp = /Could not find corresponding link in routers network for (\S+)/;
/** The module whose errors must stay on. */
export const UNROUTED_LOGGER = "zenoh::net::routing::hat::router";
/** A link that is only closing falls silent sooner. */
const PERSISTENCE_MS = 900;
const MAX_LINKS = 1000;

/** A reply waits 5 s, so a link can be struck only that soon after it came up. The rest is for noticing it. */
export const AT_RISK_MS = 10_000;

/** Sends a declaration, which needs no route, so that the far end notices even if nothing else is sent. */
export function nudge(transport: Transport, key: string): void {
  transport.subscribe(key, () => {}).close();
}

export interface HalfOpenWatch {
  /** Takes each line of Zenoh's log. */
  read(line: string): void;
  readonly found: Promise<undefined>;
}

export function watchForHalfOpenLink(now: () => number = () => performance.now()): HalfOpenWatch {
  const firstSeenAt = new Map<string, number>();
  let report = (): void => {};
  return {
    found: new Promise((resolve) => {
      report = () => resolve(undefined);
    }),
    read(line) {
      const link = UNROUTED.exec(line)?.[1];
      if (link === undefined) return;
      const since = firstSeenAt.get(link);
      if (since === undefined) {
        if (firstSeenAt.size >= MAX_LINKS) firstSeenAt.clear();
        firstSeenAt.set(link, now());
      } else if (now() - since >= PERSISTENCE_MS) report();
    },
  };
}
