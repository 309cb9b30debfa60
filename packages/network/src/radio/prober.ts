import type { Transport } from "@bogie/transport";
import { probeKey } from "./probe-keys.ts";
import { QUERY_TIMEOUT_MS, queryFirst } from "./query-first.ts";
import { RouterTime } from "./router-info.ts";

const KEPT_PROBES = 100;
/** What two busy computers may add to a round trip. */
const JITTER_MS = 30;

export interface LinkQuality {
  /** The median. Null if no probe was answered, as are the next two. */
  readonly roundTripMs: number | null;
  readonly worstRoundTripMs: number | null;
  /** How far the peer's clock is ahead of ours, to within half a round trip. */
  readonly clockOffsetMs: number | null;
  /** The share of probes, from 0 to 1, that went unanswered or took as long as one that had to be sent again. */
  readonly loss: number;
  readonly probes: number;
}

export interface ProbeResult {
  readonly roundTripMs: number;
  readonly offsetMs: number;
}

/** Undefined stands for a probe that was not answered. */
export function summarise(probes: readonly (ProbeResult | undefined)[]): LinkQuality {
  const answered = probes
    .filter((result) => result !== undefined)
    .sort((a, b) => a.roundTripMs - b.roundTripMs);
  const [fastest] = answered;
  // The link retransmits lost packets, so loss shows as delay: a retransmission adds at least one round trip.
  const timely = answered.filter(
    ({ roundTripMs }) => roundTripMs < 2 * (fastest?.roundTripMs ?? 0) + JITTER_MS,
  );
  const rounded = (ms: number | undefined) => (ms === undefined ? null : Math.round(ms * 10) / 10);
  return {
    roundTripMs: rounded(answered[Math.floor(answered.length / 2)]?.roundTripMs),
    worstRoundTripMs: rounded(answered.at(-1)?.roundTripMs),
    clockOffsetMs: rounded(fastest?.offsetMs),
    loss: (probes.length - timely.length) / Math.max(1, probes.length),
    probes: probes.length,
  };
}

/** Measures the link to one router by querying its clock, and keeps the last 100 results. */
export class Prober {
  readonly #transport: Transport;
  readonly #key: string;
  #probes: (ProbeResult | undefined)[] = [];

  constructor(transport: Transport, routerId: string) {
    this.#transport = transport;
    this.#key = probeKey(routerId, "time");
  }

  get quality(): LinkQuality {
    return summarise(this.#probes);
  }

  async probe(): Promise<void> {
    const sentAt = performance.now();
    const sentAtUnixMs = Date.now();
    const result = await queryFirst(this.#transport, this.#key, QUERY_TIMEOUT_MS, (payload) => {
      const roundTripMs = performance.now() - sentAt;
      return { roundTripMs, offsetMs: RouterTime.decode(payload) - (sentAtUnixMs + roundTripMs / 2) };
    });
    this.#probes = [...this.#probes.slice(1 - KEPT_PROBES), result];
  }
}
