// Reads what native/src/inbox.rs writes.
import type { Session } from "./binding.ts";

/** In the order of `Kind` in inbox.rs. */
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
/** Extra room in a new slab, since the batch may grow before it is taken. */
const SLAB_SPARE_BYTES = 4096;
/** In place of a length: the field is absent. */
const ABSENT = 0xffffffff;
/** In place of a length: the payload must be fetched with `takeLarge`. */
const LARGE = 0xfffffffe;
const decoder = new TextDecoder();

export interface Event {
  readonly kind: (typeof KINDS)[number];
  /** The declaration or request that it belongs to. 0 for an event of the session itself. */
  readonly id: number;
  /** Identifies an incoming query, for `reply` and `finish`. */
  readonly number: number;
  /** A sample's key, or the Zenoh id of a link's far end. */
  readonly key: string;
  /** Depending on the kind: an encoding, query parameters, a token, a role, our Zenoh id or an error. */
  readonly text: string;
  readonly attachment: Uint8Array | undefined;
  readonly payload: Uint8Array | undefined;
}

/**
 * Copies batches of events into large buffers (slabs), and hands out payloads as views of those, which saves an
 * allocation for each message. No part of a slab is written twice, so the views stay valid.
 */
export class EventReader {
  readonly #session: Session;
  #slab = new Uint8Array(SLAB_BYTES);
  #view = new DataView(this.#slab.buffer);
  #offset = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Returns the batch's size in bytes, which is 0 if there was none. */
  readBatch(onEvent: (event: Event) => void): number {
    let length = this.#session.take(this.#slab, this.#offset);
    while (length > this.#slab.length - this.#offset) {
      this.#slab = new Uint8Array(Math.max(SLAB_BYTES, length + SLAB_SPARE_BYTES));
      this.#view = new DataView(this.#slab.buffer);
      this.#offset = 0;
      length = this.#session.take(this.#slab, 0);
    }
    const end = this.#offset + length;
    while (this.#offset < end) {
      onEvent({
        kind: KINDS[this.#readUint32()] ?? "failed",
        id: this.#readUint32(),
        number: this.#readUint32(),
        key: this.#readText(),
        text: this.#readText(),
        attachment: this.#readBytes(this.#readUint32()),
        payload: this.#readBytes(this.#readUint32()),
      });
    }
    return length;
  }

  #readUint32(): number {
    this.#offset += 4;
    return this.#view.getUint32(this.#offset - 4, true);
  }

  #readText(): string {
    const length = this.#readUint32();
    return length === 0 ? "" : decoder.decode(this.#readBytes(length));
  }

  #readBytes(length: number): Uint8Array | undefined {
    if (length === ABSENT) return undefined;
    if (length === LARGE) return this.#session.takeLarge();
    this.#offset += length;
    return new Uint8Array(this.#view.buffer, this.#offset - length, length);
  }
}
