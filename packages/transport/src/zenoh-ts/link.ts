import { Session } from "@eclipse-zenoh/zenoh-ts";
import type { Socket, SocketOpener } from "./socket.ts";
import { ntp64ToNanoseconds } from "./translate.ts";

const HEARTBEATS_PER_SILENCE = 10;
const CLOSE_TIMEOUT_MS = 2000;
/** A router blocked by a congested link reads slowly, so it gets an extra second to answer for each 100 kB sent. */
const SLOWEST_BYTES_PER_MS = 100;
const LONGEST_EXTRA_MS = 120_000;

const timeToRead = (bytes: number): number => Math.min(bytes / SLOWEST_BYTES_PER_MS, LONGEST_EXTRA_MS);

export interface LinkEvents {
  /** The far end has answered as a router. */
  onReady(): void;
  /** Called at most once, and not after `close`. */
  onLost(reason: string): void;
}

/** One WebSocket with a zenoh-ts session on it, and the heartbeat that notices a silent router. */
export class RouterLink {
  readonly session: Session;
  readonly #socket: Socket;
  readonly #events: LinkEvents;
  readonly #heartbeat: ReturnType<typeof setInterval>;
  readonly #closed: Promise<void>;
  #phase: "opening" | "open" | "ended" = "opening";
  #silentBeats = 0;
  /** For each unanswered round trip, oldest first, the bytes that were sent between it and the one before. */
  readonly #bytesAhead: number[] = [];
  #bytesSinceRoundTrip = 0;
  #routerTime = 0n;
  #routerTimeAtMs = 0;

  constructor(openSocket: SocketOpener, url: string, silenceMs: number, events: LinkEvents) {
    this.#events = events;
    let receive: (message: Uint8Array) => void = () => {};
    let markClosed: () => void = () => {};
    this.#closed = new Promise((resolve) => {
      markClosed = resolve;
    });
    this.session = Session.overLink({
      onmessage: (listener) => {
        receive = listener;
      },
      send: (message) => {
        if (this.#phase !== "open") return;
        this.#bytesSinceRoundTrip += message.length;
        this.#socket.send(message);
      },
      close: () => {},
    });
    this.#socket = openSocket(url, {
      onOpen: () => {
        if (this.#phase !== "opening") return;
        this.#phase = "open";
        void this.roundTrip().then((answered) => {
          if (answered && this.#phase === "open") events.onReady();
        });
      },
      onMessage: (message) => {
        this.#silentBeats = 0;
        if (this.#phase === "open") receive(message);
      },
      onClose: (reason) => {
        markClosed();
        this.fail(reason);
      },
    });
    // Beats are counted, not timed, so that a pause of this process is not blamed on the router.
    const beatMs = silenceMs / HEARTBEATS_PER_SILENCE;
    this.#heartbeat = setInterval(() => {
      const extraBeats = Math.floor(timeToRead(this.#bytesAhead[0] ?? 0) / beatMs);
      const allowedBeats = HEARTBEATS_PER_SILENCE + extraBeats;
      this.#silentBeats++;
      if (this.#silentBeats > allowedBeats) this.fail(`no answer for ${(allowedBeats * beatMs) / 1000} s`);
      else if (this.#phase === "open") void this.roundTrip();
    }, beatMs);
  }

  get backlog(): number {
    return this.#socket.backlog();
  }

  /** A lower bound on the router's clock, in nanoseconds since the Unix epoch. */
  get routerTime(): bigint {
    return this.#routerTime + BigInt(Math.floor((performance.now() - this.#routerTimeAtMs) * 1e6));
  }

  /** Asks the router for its time, and resolves to whether it answered. Stays pending if the link is lost meanwhile. */
  async roundTrip(): Promise<boolean> {
    this.#bytesAhead.push(this.#bytesSinceRoundTrip);
    this.#bytesSinceRoundTrip = 0;
    try {
      const timestamp = await this.session.newTimestamp();
      this.#routerTime = ntp64ToNanoseconds(timestamp.getNtp64());
      this.#routerTimeAtMs = performance.now();
      this.#bytesAhead.shift();
      return true;
    } catch (error) {
      this.fail(`it does not answer as a Zenoh router with the remote-api plugin (${error})`);
      return false;
    }
  }

  fail(reason: string): void {
    if (this.#phase === "ended") return;
    this.#end();
    this.#socket.abort();
    this.#events.onLost(reason);
  }

  async close(): Promise<void> {
    this.#end();
    this.#socket.close();
    const unconfirmed = this.#bytesAhead.reduce((sum, bytes) => sum + bytes, this.#bytesSinceRoundTrip);
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([
      this.#closed,
      new Promise((resolve) => {
        timer = setTimeout(resolve, CLOSE_TIMEOUT_MS + timeToRead(unconfirmed));
      }),
    ]);
    clearTimeout(timer);
    this.#socket.abort();
  }

  #end(): void {
    this.#phase = "ended";
    clearInterval(this.#heartbeat);
  }
}
