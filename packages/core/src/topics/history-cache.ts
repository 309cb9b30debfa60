import type { OutgoingSample } from "@bogie/transport";
import { Queue } from "@bogie/util/queue";
import type { Scope } from "@bogie/util/scope";
import { historyKey, type QosProfile, requestedHistory } from "@bogie/wire";
import type { ContextBase } from "../base.ts";
import { KEEP_ALL_LIMIT, queueDepth } from "../qos.ts";

/** A transient-local publisher's last messages, served as Zenoh's advanced subscribers expect. */
export class HistoryCache {
  readonly #context: ContextBase;
  readonly #qos: QosProfile;
  readonly #entries = new Queue<{ readonly sample: OutgoingSample; readonly expiresAtMs: number }>();
  #bytes = 0;

  constructor(context: ContextBase, qos: QosProfile) {
    this.#context = context;
    this.#qos = qos;
  }

  /** Answers queries for the history of `key`. `publisherId` must be the id in the samples' Zenoh timestamps. */
  serve(scope: Scope, key: string, publisherId: string): void {
    const { transport } = this.#context;
    const cacheKey = historyKey(key, publisherId);
    scope.own(
      transport.answer(cacheKey, { complete: false }, (query) => {
        this.#trim();
        const entries = this.#entries.toArray();
        const first = Math.max(0, entries.length - requestedHistory(query.parameters));
        for (const { sample } of entries.slice(first)) query.reply(key, sample);
        query.finish();
      }),
    );
    scope.own(transport.declareToken(cacheKey));
  }

  add(sample: OutgoingSample): void {
    // A copy, as a generic publisher's caller may reuse its buffer.
    const kept = { ...sample, payload: new Uint8Array(sample.payload), isOwned: true };
    this.#entries.push({ sample: kept, expiresAtMs: this.#context.time.nowMs() + this.#qos.lifespanMs });
    this.#bytes += sample.payload.length;
    this.#trim();
  }

  #trim(): void {
    const nowMs = this.#context.time.nowMs();
    for (let oldest = this.#entries.oldest; oldest; oldest = this.#entries.oldest) {
      const fits = this.#entries.length <= queueDepth(this.#qos) && this.#bytes <= KEEP_ALL_LIMIT.bytes;
      if (fits && oldest.expiresAtMs >= nowMs) return;
      this.#entries.shift();
      this.#bytes -= oldest.sample.payload.length;
    }
  }
}
