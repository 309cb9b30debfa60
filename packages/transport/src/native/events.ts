// Reads what native/src/inbox.rs writes.
import type { Session } from "./binding.ts";

const KINDS = [
  "sample",
  "query",
  "reply",
  "replyError",
  "end",
  "tokenAlive",
  "tokenGone",
  "linked",
  "unlinked",
  "opened",
  "failed",
  "closed",
  "warning",
] as const;

const SLAB_BYTES = 64 * 1024;
const ABSENT = 0xffffffff;
const LARGE = 0xfffffffe;
const decoder = new TextDecoder();

export interface Event {
  readonly kind: (typeof KINDS)[number];
  readonly id: number;
  readonly number: number;
  readonly key: string;
  readonly text: string;
  readonly attachment: Uint8Array | undefined;
  readonly payload: Uint8Array | undefined;
}

/** Takes batches into slabs of memory, of which the payloads are then views. A slab is never written twice. */
export class EventReader {
  readonly #session: Session;
  #slab = new Uint8Array(SLAB_BYTES);
  #view = new DataView(this.#slab.buffer);
  #at = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Gives the batch's size, which is 0 if there was none. */
  readBatch(onEvent: (event: Event) => void): number {
    let length = this.#session.take(this.#slab, this.#at);
    while (length > this.#slab.length - this.#at) {
      // With room to spare, as the batch may still be growing.
      this.#slab = new Uint8Array(Math.max(SLAB_BYTES, length + 4096));
      this.#view = new DataView(this.#slab.buffer);
      this.#at = 0;
      length = this.#session.take(this.#slab, 0);
    }
    for (const end = this.#at + length; this.#at < end; ) {
      onEvent({
        kind: KINDS[this.#word()] ?? "failed",
        id: this.#word(),
        number: this.#word(),
        key: this.#text(),
        text: this.#text(),
        attachment: this.#bytes(this.#word()),
        payload: this.#bytes(this.#word()),
      });
    }
    return length;
  }

  #word(): number {
    this.#at += 4;
    return this.#view.getUint32(this.#at - 4, true);
  }

  #text(): string {
    const length = this.#word();
    return length === 0 ? "" : decoder.decode(this.#bytes(length));
  }

  #bytes(length: number): Uint8Array | undefined {
    if (length === ABSENT) return undefined;
    if (length === LARGE) return this.#session.takeLarge();
    this.#at += length;
    return new Uint8Array(this.#view.buffer, this.#at - length, length);
  }
}
