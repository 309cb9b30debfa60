import type { Transport } from "@bogie/transport";
import { Time } from "./about.ts";
import { ask } from "./ask.ts";
import { probeKey } from "./keys.ts";

const TIMEOUT_MS = 2000;
const KEPT_PROBES = 100;
/** What two busy computers may add to a round trip. */
const JITTER_MS = 30;

export interface Quality {
  /** The median. Null if no probe was answered, as are the next two. */
  readonly roundTripMs: number | null;
  readonly worstRoundTripMs: number | null;
  /** How far the peer's clock is ahead of ours, to within half a round trip. */
  readonly clockOffsetMs: number | null;
  /** The share of probes, from 0 to 1, that went unanswered or took as long as one that had to be sent again. */
  readonly loss: number;
  readonly probes: number;
}

export interface Echo {
  readonly roundTripMs: number;
  readonly offsetMs: number;
}

/** Undefined stands for a probe that was not answered. */
export function summarise(probes: readonly (Echo | undefined)[]): Quality {
  const echoes = probes.filter((echo) => echo !== undefined).sort((a, b) => a.roundTripMs - b.roundTripMs);
  const [best] = echoes;
  const timely = echoes.filter(({ roundTripMs }) => roundTripMs < 2 * (best?.roundTripMs ?? 0) + JITTER_MS);
  const rounded = (ms: number | undefined) => (ms === undefined ? null : Math.round(ms * 10) / 10);
  return {
    roundTripMs: rounded(echoes[echoes.length >> 1]?.roundTripMs),
    worstRoundTripMs: rounded(echoes.at(-1)?.roundTripMs),
    clockOffsetMs: rounded(best?.offsetMs),
    loss: (probes.length - timely.length) / Math.max(1, probes.length),
    probes: probes.length,
  };
}

/** The last 100 probes of one router. */
export class Prober {
  readonly #transport: Transport;
  readonly #key: string;
  #probes: (Echo | undefined)[] = [];

  constructor(transport: Transport, routerId: string) {
    this.#transport = transport;
    this.#key = probeKey(routerId, "time");
  }

  get quality(): Quality {
    return summarise(this.#probes);
  }

  async probe(): Promise<void> {
    const [sentAt, sentMs] = [performance.now(), Date.now()];
    const echo = await ask(this.#transport, this.#key, TIMEOUT_MS, (payload) => {
      const roundTripMs = performance.now() - sentAt;
      return { roundTripMs, offsetMs: Time.decode(payload) - (sentMs + roundTripMs / 2) };
    });
    this.#probes = [...this.#probes.slice(1 - KEPT_PROBES), echo];
  }
}
