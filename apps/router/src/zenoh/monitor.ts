import { lookup } from "node:dns/promises";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Keys } from "@bogie/network/keys";
import { listNeighbours, type Neighbour, queryRouterInfo, serveRouterInfo } from "@bogie/network/radio";
import { probeKey } from "@bogie/network/radio/probe-keys";
import { connectZenohTs } from "@bogie/transport";
import { printableLine } from "@bogie/util/printable";
import { diagnose } from "./diagnose.ts";
import { type Endpoint, parseEndpoints } from "./endpoint.ts";
import { AT_RISK_MS, nudge } from "./half-open.ts";
import type { RouterSettings } from "./process.ts";

const POLL_MS = 1000;
const DIAGNOSE_EVERY_MS = 3000;

export interface MonitorOptions {
  readonly id: string;
  readonly settings: RouterSettings;
  readonly keys: Keys | undefined;
  readonly refusal: () => string | undefined;
  readonly log: (line: string) => void;
}

/** Without Zenoh's endings, which can hold a secret. */
const nameOf = ({ protocol, host, port }: Endpoint): string => `${protocol}/${host}:${port}`;

async function isLinked({ protocol, host, port }: Endpoint, peers: readonly Neighbour[]): Promise<boolean> {
  const has = (name: string) => peers.some(({ address }) => address === `${protocol}/${name}:${port}`);
  if (has(host) || peers.length === 0) return has(host);
  const found = await lookup(host, { all: true }).catch(() => []);
  return found.some(({ address, family }) => has(family === 6 ? `[${address}]` : address));
}

/** Logs links as they come and go, finds out why one does not come, and answers `bogie link` and `bogie doctor`. */
export async function startMonitor({
  id,
  settings,
  keys,
  refusal,
  log,
}: MonitorOptions): Promise<() => Promise<void>> {
  const transport = await connectZenohTs(`ws://${settings.webSocket.host}:${settings.webSocket.port}`);
  const stopper = new AbortController();
  const { signal } = stopper;
  const say = (line: string) => signal.aborted || log(printableLine(line));
  const pause = (ms: number) => sleep(ms, undefined, { signal }).catch(() => {});
  const problems = new Map<Endpoint, string>();
  const linked = new Set<Endpoint>();
  const endpoints = settings.connect.flatMap((text) => parseEndpoints(text, "--connect", []));
  const labels = new Map<string, Promise<string>>();
  let nudgeUntil = 0;

  serveRouterInfo(transport, id, () => ({
    name: keys?.name ?? hostname(),
    role: keys?.role ?? null,
    expiresMs: keys?.expires.getTime() ?? null,
    listens: settings.listen.some((text) => text !== `tcp/127.0.0.1:${settings.port}`),
    attempts: endpoints.map((endpoint) => ({
      endpoint: nameOf(endpoint),
      linked: linked.has(endpoint),
      problem: problems.get(endpoint) ?? null,
    })),
    refusal: refusal() ?? null,
  }));

  async function introduce({ id: peer, address }: Neighbour): Promise<string> {
    nudgeUntil = performance.now() + AT_RISK_MS;
    await pause(POLL_MS); // Its declarations are still on their way.
    const about = await queryRouterInfo(transport, peer);
    const label = about ? `${about.role ?? "router"} ${about.name} at ${address}` : address;
    say(`Linked to ${label}`);
    return label;
  }

  async function watchPeers(): Promise<void> {
    for (; !signal.aborted; await pause(POLL_MS)) {
      const peers = (await listNeighbours(transport, id))?.filter(({ isRouter }) => isRouter);
      if (!peers) continue;
      for (const [known, label] of labels) {
        if (peers.some((peer) => peer.id === known)) continue;
        labels.delete(known);
        void label.then((text) => say(`Lost the link to ${text}`));
      }
      for (const peer of peers) if (!labels.has(peer.id)) labels.set(peer.id, introduce(peer));
      if (performance.now() < nudgeUntil) nudge(transport, probeKey(id, "nudge"));
      for (const endpoint of endpoints) {
        linked[(await isLinked(endpoint, peers)) ? "add" : "delete"](endpoint);
        if (linked.has(endpoint)) problems.delete(endpoint);
      }
    }
  }

  async function explainSilence(endpoint: Endpoint): Promise<void> {
    // The first pause lets a link that is only starting come up.
    for (await pause(DIAGNOSE_EVERY_MS); !signal.aborted; await pause(DIAGNOSE_EVERY_MS)) {
      if (linked.has(endpoint)) continue;
      const problem = await diagnose(endpoint, keys, signal);
      const peers = (await listNeighbours(transport, id)) ?? [];
      if (problem === problems.get(endpoint) || (await isLinked(endpoint, peers))) continue;
      problems.set(endpoint, problem);
      say(`No link to ${nameOf(endpoint)}: ${problem}.`);
    }
  }

  const running = Promise.all([watchPeers(), ...endpoints.map(explainSilence)]);
  return async () => {
    stopper.abort();
    await transport.close();
    await running;
  };
}
