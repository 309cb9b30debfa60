import type { RouterTransport } from "@bogie/transport";
import { listNeighbours, type Neighbour } from "./neighbours.ts";
import { type LinkQuality, Prober } from "./prober.ts";
import { queryRouterInfo, type RouterInfo } from "./router-info.ts";

const PROBE_INTERVAL_MS = 100;

/** A router that is linked directly to ours. */
export interface PeerRouter {
  readonly id: string;
  readonly address: string;
  /** Null if it does not answer. `quality` is then null too. */
  readonly about: RouterInfo | null;
  readonly quality: LinkQuality | null;
}

/** Our own router, and its links to other routers. */
export interface LinkReport {
  readonly id: string;
  /** Null for a router that links to no other. */
  readonly about: RouterInfo | null;
  readonly peers: readonly PeerRouter[];
}

/** Measures the links of the router that `transport` is attached to. */
export class LinkMeter {
  readonly #transport: RouterTransport;
  #known = new Map<string, { readonly about: RouterInfo; readonly prober: Prober }>();

  constructor(transport: RouterTransport) {
    this.#transport = transport;
  }

  /** Probes each peer ten times a second for `forMs`, adding to earlier results. Undefined without a router. */
  async measure(forMs: number): Promise<LinkReport | undefined> {
    const transport = this.#transport;
    const id = await transport.routerId();
    if (id === undefined) return undefined;
    const sessions = await listNeighbours(transport, id);
    if (!sessions) return undefined;
    const routers = sessions.filter(({ isRouter }) => isRouter);
    // Forget the routers that are no longer linked.
    this.#known = new Map([...this.#known].filter(([known]) => routers.some((peer) => peer.id === known)));
    const peers = await Promise.all(routers.map((peer) => this.#measurePeer(peer, forMs)));
    return {
      id,
      about: (await queryRouterInfo(transport, id)) ?? null,
      peers: peers.sort((a, b) => (a.about?.name ?? a.address).localeCompare(b.about?.name ?? b.address)),
    };
  }

  async #measurePeer({ id, address }: Neighbour, forMs: number): Promise<PeerRouter> {
    const about = this.#known.get(id)?.about ?? (await queryRouterInfo(this.#transport, id));
    if (!about) return { id, address, about: null, quality: null };
    const prober = this.#known.get(id)?.prober ?? new Prober(this.#transport, id);
    this.#known.set(id, { about, prober });
    const probes: Promise<void>[] = [];
    for (let spentMs = 0; spentMs < forMs; spentMs += PROBE_INTERVAL_MS) {
      probes.push(prober.probe());
      await new Promise((resolve) => setTimeout(resolve, PROBE_INTERVAL_MS));
    }
    await Promise.all(probes);
    return { id, address, about, quality: prober.quality };
  }
}
