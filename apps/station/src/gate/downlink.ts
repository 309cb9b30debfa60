import type { WebSocket } from "ws";

/** Above any token of the graph, none of which may be lost. */
const LARGE_BYTES = 16_384;
/** With two, the link stays busy while one is being confirmed. */
const LARGE_UNDER_WAY = 2;
const MAX_WAITING_BYTES = 64 * 2 ** 20;
const BEAT_MS = 1000;
const PATIENCE_BEATS = 5;
/** One large message may take long on a slow link, so each such amount earns a further beat. */
const BYTES_PER_BEAT = 250_000;

type Peer = Pick<WebSocket, "send" | "ping" | "terminate" | "bufferedAmount" | "on">;

/**
 * Sends to a client that may be slow. A ping is answered only after all that went before it has been read, which
 * shows a backlog that the system's buffers would hide. A client that stays behind is dropped.
 */
export class Downlink {
  readonly #peer: Peer;
  readonly #onDrop: (reason: string) => void;
  /** By stream, the newest large message that has not been sent. */
  readonly #held = new Map<number, Uint8Array>();
  /** The open pings, oldest first, with the size of the large message that each follows. */
  #unconfirmed: { readonly id: number; readonly bytes: number }[] = [];
  #pings = 0;
  #silentBeats = 0;
  #isClosed = false;

  constructor(peer: Peer, onDrop: (reason: string) => void) {
    this.#peer = peer;
    this.#onDrop = onDrop;
    const beat = setInterval(() => this.#beat(), BEAT_MS);
    peer.on("pong", (data) => this.#confirm(Number(data.toString())));
    peer.on("close", () => {
      this.#isClosed = true;
      clearInterval(beat);
    });
  }

  /** A large message of a `stream` waits while the client is behind, and gives way to that stream's next. */
  send(message: Uint8Array | string, stream?: number): void {
    if (this.#isClosed) return;
    const isLarge = typeof message !== "string" && message.length > LARGE_BYTES;
    if (stream !== undefined && isLarge) {
      this.#held.set(stream, message);
      this.#sendHeld();
    } else {
      if (stream !== undefined) this.#held.delete(stream);
      this.#peer.send(message);
      if (isLarge) this.#ping(message.length);
    }
    let waiting = this.#peer.bufferedAmount;
    for (const { length } of this.#held.values()) waiting += length;
    if (waiting > MAX_WAITING_BYTES)
      this.#drop(`over ${MAX_WAITING_BYTES / 2 ** 20} MiB were waiting for it`);
  }

  #sendHeld(): void {
    for (const [stream, message] of this.#held) {
      if (this.#unconfirmed.filter(({ bytes }) => bytes > 0).length >= LARGE_UNDER_WAY) return;
      this.#held.delete(stream);
      this.#peer.send(message);
      this.#ping(message.length);
    }
  }

  #ping(bytes: number): void {
    this.#unconfirmed.push({ id: ++this.#pings, bytes });
    this.#peer.ping(String(this.#pings));
  }

  /** A client may answer only the last of several pings. */
  #confirm(answered: number): void {
    if (!this.#unconfirmed.some(({ id }) => id === answered)) return;
    this.#unconfirmed = this.#unconfirmed.filter(({ id }) => id > answered);
    this.#silentBeats = 0;
    this.#sendHeld();
  }

  /** Beats are counted, not timed, so that a pause of this process is not blamed on the client. */
  #beat(): void {
    const [oldest] = this.#unconfirmed;
    if (!oldest) this.#ping(0);
    else if (++this.#silentBeats >= PATIENCE_BEATS + Math.floor(oldest.bytes / BYTES_PER_BEAT))
      this.#drop(`it was ${this.#silentBeats} s behind`);
  }

  #drop(reason: string): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#held.clear();
    this.#onDrop(reason);
    this.#peer.terminate();
  }
}
