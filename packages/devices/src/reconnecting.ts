import { messageOf } from "@bogie/util/errors";

export type LinkStatus =
  { readonly connected: true } | { readonly connected: false; readonly reason: string };

/** An open device, until it is lost or closed. */
export interface Connection<Item> {
  /** Starts reading. `onLost` may be called more than once. */
  start(onItem: (item: Item) => void, onLost: (reason: string) => void): void;
  /** Hands `item` to the system now, or throws. */
  write(item: Item): void;
  setDtr?(isSet: boolean): void;
  /** Resolves once what was written has left. */
  drain(): Promise<void>;
  /** Releases the device and discards what has not been sent. */
  abort(): void;
}

/** How a `ReconnectingLink` opens its device, and where it reports to. */
export interface LinkDevice<Item> {
  open(signal: AbortSignal): Promise<Connection<Item>>;
  onItem(item: Item): void;
  onStatus(status: LinkStatus): void;
}

export const QUEUE_FULL = "the transmit queue is full";

const FIRST_RETRY_MS = 50;
/** Short, because wheels may be turning while the link is down. */
const LONGEST_RETRY_MS = 200;
/** A connection that lasted this long resets the retry delay. */
const STABLE_CONNECTION_MS = 500;
const DRAIN_TIMEOUT_MS = 500;

/** When a host has several addresses, Node.js reports a failed connection as an AggregateError with no message. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return messageOf(error);
}

/**
 * Keeps a device open. Writes are never queued, because a motor command that arrives late is dangerous. If the system
 * cannot take a write at once, the connection is closed and opened again.
 */
export class ReconnectingLink<Item> {
  status: LinkStatus = { connected: false, reason: "not opened yet" };
  droppedWrites = 0;
  #connection: Connection<Item> | undefined;
  #openedAt = 0;
  #retry: NodeJS.Timeout | undefined;
  #retryMs = FIRST_RETRY_MS;
  readonly #closing = new AbortController();
  readonly #device: LinkDevice<Item>;

  constructor(device: LinkDevice<Item>) {
    this.#device = device;
    this.#connect();
  }

  write(item: Item): boolean {
    try {
      this.#connection?.write(item);
    } catch (error) {
      this.#release();
      // The caller is in the middle of a step, and must not be called back from inside it.
      queueMicrotask(() => this.#retryLater(reasonOf(error)));
    }
    if (!this.#connection) this.droppedWrites++;
    return this.#connection !== undefined;
  }

  /** Discards what has not been sent, and opens the device again. Only the outcome of that is reported. */
  reopen(): void {
    if (!this.#connection) return;
    this.#release();
    this.status = { connected: false, reason: "being reopened" };
    this.#retry = setTimeout(() => this.#connect(), FIRST_RETRY_MS);
  }

  setDtr(isSet: boolean): void {
    this.#connection?.setDtr?.(isSet);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    clearTimeout(this.#retry);
    const connection = this.#connection;
    this.#connection = undefined;
    this.status = { connected: false, reason: "closed" };
    if (!connection) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, DRAIN_TIMEOUT_MS);
      void connection.drain().then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
    connection.abort();
  }

  #connect(): void {
    this.#device.open(this.#closing.signal).then(
      (connection) => {
        if (this.#closing.signal.aborted) connection.abort();
        else this.#attach(connection);
      },
      (error) => this.#retryLater(reasonOf(error)),
    );
  }

  #attach(connection: Connection<Item>): void {
    this.#connection = connection;
    this.#openedAt = performance.now();
    connection.start(
      (item) => {
        if (this.#connection === connection) this.#device.onItem(item);
      },
      (reason) => {
        if (this.#connection !== connection) return;
        this.#release();
        this.#retryLater(reason);
      },
    );
    this.#report({ connected: true });
  }

  #release(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    // A device that accepts and hangs up at once must not reset the backoff.
    if (performance.now() - this.#openedAt > STABLE_CONNECTION_MS) this.#retryMs = FIRST_RETRY_MS;
  }

  #retryLater(reason: string): void {
    if (this.#closing.signal.aborted) return;
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
    if (this.status.connected || this.status.reason !== reason) this.#report({ connected: false, reason });
  }

  #report(status: LinkStatus): void {
    this.status = status;
    this.#device.onStatus(status);
  }
}
