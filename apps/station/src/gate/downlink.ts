import type { WebSocket } from "ws";

const MIB = 2 ** 20;
/** Only a larger message may be skipped. This exceeds every liveliness token, as none of those may be lost. */
const LARGE_MESSAGE_BYTES = 16_384;
/** With two in flight, the link stays busy while the first is being acknowledged. */
const MAX_LARGE_IN_FLIGHT = 2;
const MAX_BACKLOG_BYTES = 64 * MIB;
const HEARTBEAT_MS = 1000;
const MAX_MISSED_HEARTBEATS = 5;
/** A large message takes long on a slow link, so the client gets one more heartbeat for each this many bytes. */
const BYTES_PER_EXTRA_HEARTBEAT = 250_000;

type Peer = Pick<WebSocket, "send" | "ping" | "terminate" | "bufferedAmount" | "on">;

interface Ping {
  readonly id: number;
  /** The size of the large message that was sent just before the ping, or 0 for a heartbeat. */
  readonly bytes: number;
}

/**
 * Sends to a WebSocket client that may be slow, and disconnects one that stays behind.
 *
 * A client answers a ping only after it has read everything sent before it. A pong therefore acknowledges those
 * messages, and a missing pong reveals a backlog that the operating system's buffers would hide.
 */
export class Downlink {
  readonly #peer: Peer;
  readonly #onDrop: (reason: string) => void;
  /** For each stream, the newest large message that has not been sent yet. */
  readonly #unsent = new Map<number, Uint8Array>();
  /** Oldest first. */
  #unansweredPings: Ping[] = [];
  #lastPingId = 0;
  #missedHeartbeats = 0;
  #isClosed = false;

  constructor(peer: Peer, onDrop: (reason: string) => void) {
    this.#peer = peer;
    this.#onDrop = onDrop;
    const heartbeat = setInterval(() => this.#onHeartbeat(), HEARTBEAT_MS);
    peer.on("pong", (data) => this.#onPong(Number(data.toString())));
    peer.on("close", () => {
      this.#isClosed = true;
      clearInterval(heartbeat);
    });
  }

  /**
   * A large message that belongs to a `stream` waits while the client is behind, and is skipped if the stream's
   * next message comes first. Every other message is sent at once.
   */
  send(message: Uint8Array | string, stream?: number): void {
    if (this.#isClosed) return;
    const isLarge = typeof message !== "string" && message.length > LARGE_MESSAGE_BYTES;
    if (stream !== undefined && isLarge) {
      this.#unsent.set(stream, message);
      this.#flushUnsent();
    } else {
      if (stream !== undefined) this.#unsent.delete(stream);
      this.#peer.send(message);
      if (isLarge) this.#ping(message.length);
    }
    let backlogBytes = this.#peer.bufferedAmount;
    for (const { length } of this.#unsent.values()) backlogBytes += length;
    if (backlogBytes > MAX_BACKLOG_BYTES)
      this.#drop(`over ${MAX_BACKLOG_BYTES / MIB} MiB were waiting for it`);
  }

  #flushUnsent(): void {
    for (const [stream, message] of this.#unsent) {
      const largeInFlight = this.#unansweredPings.filter(({ bytes }) => bytes > 0).length;
      if (largeInFlight >= MAX_LARGE_IN_FLIGHT) return;
      this.#unsent.delete(stream);
      this.#peer.send(message);
      this.#ping(message.length);
    }
  }

  #ping(bytes: number): void {
    this.#lastPingId++;
    this.#unansweredPings.push({ id: this.#lastPingId, bytes });
    this.#peer.ping(String(this.#lastPingId));
  }

  /** A client may answer only the last of several pings, so a pong also acknowledges all earlier ones. */
  #onPong(pingId: number): void {
    if (!this.#unansweredPings.some(({ id }) => id === pingId)) return;
    this.#unansweredPings = this.#unansweredPings.filter(({ id }) => id > pingId);
    this.#missedHeartbeats = 0;
    this.#flushUnsent();
  }

  /** Counts heartbeats instead of reading a clock, so that a pause of this process is not blamed on the client. */
  #onHeartbeat(): void {
    const [oldest] = this.#unansweredPings;
    if (!oldest) {
      this.#ping(0);
      return;
    }
    this.#missedHeartbeats++;
    const allowed = MAX_MISSED_HEARTBEATS + Math.floor(oldest.bytes / BYTES_PER_EXTRA_HEARTBEAT);
    if (this.#missedHeartbeats >= allowed) this.#drop(`it was ${this.#missedHeartbeats} s behind`);
  }

  #drop(reason: string): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#unsent.clear();
    this.#onDrop(reason);
    this.#peer.terminate();
  }
}
