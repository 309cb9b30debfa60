import { lookup } from "node:dns/promises";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Keys } from "@bogie/network/keys";
import { listNeighbours, type Neighbour, queryRouterInfo, serveRouterInfo } from "@bogie/network/radio";
import { probeKey } from "@bogie/network/radio/probe-keys";
import { connectZenohTs } from "@bogie/transport";
import { printableLine } from "@bogie/util/printable";
import { type Endpoint, parseEndpoints } from "../endpoint.ts";
import { HALF_OPEN_TEST_MS, sendTestDeclaration } from "../process/half-open.ts";
import type { RouterSettings } from "../process/start.ts";
import { diagnose } from "./diagnose.ts";

const POLL_MS = 1000;
const DIAGNOSE_EVERY_MS = 3000;

export interface MonitorOptions {
  /** The router's Zenoh id. */
  readonly id: string;
  readonly settings: RouterSettings;
  /** This machine's certificate and private key, if the router runs with them. */
  readonly keys: Keys | undefined;
  /** Why another router could not join, if one has just failed to. */
  readonly recentRefusal: () => string | undefined;
  readonly log: (line: string) => void;
}

/** Without Zenoh's `?` and `#` suffixes, which can hold a secret. */
const nameOf = ({ protocol, host, port }: Endpoint): string => `${protocol}/${host}:${port}`;

async function isLinked({ protocol, host, port }: Endpoint, peers: readonly Neighbour[]): Promise<boolean> {
  const hasPeerAt = (name: string) => peers.some(({ address }) => address === `${protocol}/${name}:${port}`);
  if (hasPeerAt(host)) return true;
  if (peers.length === 0) return false;
  // Zenoh gives a peer's IP address, while the endpoint may have a host name.
  const found = await lookup(host, { all: true }).catch(() => []);
  return found.some(({ address, family }) => hasPeerAt(family === 6 ? `[${address}]` : address));
}

/**
 * Logs links as they come and go, finds out why one is down, and answers `bogie link` and `bogie doctor`.
 * Returns the function that stops it.
 */
export async function startMonitor({
  id,
  settings,
  keys,
  recentRefusal,
  log,
}: MonitorOptions): Promise<() => Promise<void>> {
  const transport = await connectZenohTs(`ws://${settings.webSocket.host}:${settings.webSocket.port}`);
  const stopper = new AbortController();
  const { signal } = stopper;
  const report = (line: string): void => {
    if (!signal.aborted) log(printableLine(line));
  };
  const pause = (ms: number) => sleep(ms, undefined, { signal }).catch(() => {});
  const problems = new Map<Endpoint, string>();
  const linked = new Set<Endpoint>();
  // Each of these already names its protocol, so no default protocols are needed.
  const endpoints = settings.connect.flatMap((text) => parseEndpoints(text, "--connect", []));
  /** How the log names each linked router, by its id. It is a promise because the name must be asked for. */
  const labels = new Map<string, Promise<string>>();
  /** A new link can stay connected while Zenoh no longer routes over it. Until this time, each poll tests for that. */
  let halfOpenTestEndsMs = 0;
  const localNodesEndpoint = `tcp/127.0.0.1:${settings.port}`;

  serveRouterInfo(transport, id, () => ({
    name: keys?.name ?? hostname(),
    role: keys?.role ?? null,
    expiresMs: keys?.expires.getTime() ?? null,
    listens: settings.listen.some((text) => text !== localNodesEndpoint),
    attempts: endpoints.map((endpoint) => ({
      endpoint: nameOf(endpoint),
      linked: linked.has(endpoint),
      problem: problems.get(endpoint) ?? null,
    })),
    refusal: recentRefusal() ?? null,
  }));

  /** Logs a new link, and returns the label that it used for the peer. */
  async function announceLink({ id: peer, address }: Neighbour): Promise<string> {
    halfOpenTestEndsMs = performance.now() + HALF_OPEN_TEST_MS;
    // The peer cannot be asked until its declarations have arrived.
    await pause(POLL_MS);
    const about = await queryRouterInfo(transport, peer);
    const label = about ? `${about.role ?? "router"} ${about.name} at ${address}` : address;
    report(`Linked to ${label}`);
    return label;
  }

  async function watchPeers(): Promise<void> {
    for (; !signal.aborted; await pause(POLL_MS)) {
      const peers = (await listNeighbours(transport, id))?.filter(({ isRouter }) => isRouter);
      // Our own router did not answer, which says nothing about its links.
      if (!peers) continue;
      for (const [known, label] of labels) {
        if (peers.some((peer) => peer.id === known)) continue;
        labels.delete(known);
        void label.then((text) => report(`Lost the link to ${text}`));
      }
      for (const peer of peers) if (!labels.has(peer.id)) labels.set(peer.id, announceLink(peer));
      if (performance.now() < halfOpenTestEndsMs) sendTestDeclaration(transport, probeKey(id, "nudge"));
      for (const endpoint of endpoints) {
        if (await isLinked(endpoint, peers)) {
          linked.add(endpoint);
          problems.delete(endpoint);
        } else {
          linked.delete(endpoint);
        }
      }
    }
  }

  async function diagnoseWhileDown(endpoint: Endpoint): Promise<void> {
    // A link that is just starting gets time to come up.
    await pause(DIAGNOSE_EVERY_MS);
    for (; !signal.aborted; await pause(DIAGNOSE_EVERY_MS)) {
      if (linked.has(endpoint)) continue;
      const problem = await diagnose(endpoint, keys, signal);
      // The link may have come up during the diagnosis, so look again before reporting it as down.
      const peers = (await listNeighbours(transport, id)) ?? [];
      if (problem === problems.get(endpoint) || (await isLinked(endpoint, peers))) continue;
      problems.set(endpoint, problem);
      report(`No link to ${nameOf(endpoint)}: ${problem}.`);
    }
  }

  const running = Promise.all([watchPeers(), ...endpoints.map(diagnoseWhileDown)]);
  return async () => {
    stopper.abort();
    await transport.close();
    await running;
  };
}
