// Detects a half-open link: one that is still connected, but that Zenoh no longer routes over.
//
// Zenoh 1.10 removes a link from its routing by the peer's id. If a reply times out on a dead link after that peer
// has reconnected, the new link is the one that is removed. Its keep-alives go on, so neither end replaces it.
import type { Transport } from "@bogie/transport";

/** Zenoh logs this, with the link's name, for whatever arrives over a half-open link. */
export const UNROUTED: RegExp = /Could not find corresponding link in routers network for (\S+)/;
/** The Rust module that logs it. Its errors must never be filtered out. */
export const UNROUTED_LOGGER = "zenoh::net::routing::hat::router";
/** The error must go on for this long. A link that is merely closing causes it too, but for less time. */
const PERSISTENCE_MS = 900;
const MAX_LINKS = 1000;

/**
 * How long a new link is tested. A reply times out after 5 s, so only a link younger than that can become half open.
 * The other 5 s are to notice it.
 */
export const HALF_OPEN_TEST_MS = 10_000;

/** Sends a declaration, which crosses even a half-open link, so that the far end logs the error on an idle link too. */
export function sendTestDeclaration(transport: Transport, key: string): void {
  transport.subscribe(key, () => {}).close();
}

export interface HalfOpenWatch {
  /** Takes each line of Zenoh's log. */
  read(line: string): void;
  /** Resolves when a link is half open. */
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
