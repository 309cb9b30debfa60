import type { RouterTransport } from "@bogie/transport";
import { type About, askAbout } from "./about.ts";
import { type Neighbour, neighbours } from "./neighbours.ts";
import { Prober, type Quality } from "./prober.ts";

const PROBE_MS = 100;

/** A router that is linked directly to ours. */
export interface Peer {
  readonly id: string;
  readonly address: string;
  /** Null if it does not answer, as is the next. */
  readonly about: About | null;
  readonly quality: Quality | null;
}

export interface Survey {
  readonly id: string;
  /** Null for a router that links to no other. */
  readonly about: About | null;
  readonly peers: readonly Peer[];
}

/** Measures the links of the router that `transport` is attached to. */
export class Surveyor {
  readonly #transport: RouterTransport;
  #known = new Map<string, { readonly about: About; readonly prober: Prober }>();

  constructor(transport: RouterTransport) {
    this.#transport = transport;
  }

  /** Probes each peer ten times a second for `forMs`, on top of earlier surveys. Undefined without a router. */
  async survey(forMs: number): Promise<Survey | undefined> {
    const transport = this.#transport;
    const id = await transport.routerId();
    const sessions = id === undefined ? undefined : await neighbours(transport, id);
    if (id === undefined || !sessions) return undefined;
    const routers = sessions.filter(({ isRouter }) => isRouter);
    this.#known = new Map([...this.#known].filter(([known]) => routers.some((peer) => peer.id === known)));
    const peers = await Promise.all(routers.map((peer) => this.#measure(peer, forMs)));
    return {
      id,
      about: (await askAbout(transport, id)) ?? null,
      peers: peers.sort((a, b) => (a.about?.name ?? a.address).localeCompare(b.about?.name ?? b.address)),
    };
  }

  async #measure({ id, address }: Neighbour, forMs: number): Promise<Peer> {
    const about = this.#known.get(id)?.about ?? (await askAbout(this.#transport, id));
    if (!about) return { id, address, about: null, quality: null };
    const prober = this.#known.get(id)?.prober ?? new Prober(this.#transport, id);
    this.#known.set(id, { about, prober });
    const probes: Promise<void>[] = [];
    for (let spentMs = 0; spentMs < forMs; spentMs += PROBE_MS) {
      probes.push(prober.probe());
      await new Promise((resolve) => setTimeout(resolve, PROBE_MS));
    }
    await Promise.all(probes);
    return { id, address, about, quality: prober.quality };
  }
}
