import { parseDeviceAddress } from "./address.ts";
import { type Device, openDevice } from "./device.ts";

export type LinkStatus =
  { readonly connected: true } | { readonly connected: false; readonly reason: string };

export interface ByteLinkOptions {
  onData(bytes: Uint8Array): void;
  /** Called on every connection, and when the link is lost or its reason changes. Reset decoders here. */
  onStatus?(status: LinkStatus): void;
  /** Waits this long between reads, so that a device which sends often wakes the process less. Default 0 ms. */
  readonly readPauseMs?: number;
}

/** A byte stream to a device that may be absent, unplugged or replugged. */
export interface ByteLink {
  readonly status: LinkStatus;
  /** Writes refused because the link was down or full. */
  readonly droppedWrites: number;
  /** Sends now or never: false if the link is down, or if 256 bytes already wait for the device. */
  write(bytes: Uint8Array): boolean;
  /** Gives what was written up to 0.5 s to leave, then releases the device. */
  close(): Promise<void>;
}

const MAX_WAITING_BYTES = 256;
const FIRST_RETRY_MS = 50;
/** Short, because wheels may be turning while the link is down. */
const LAST_RETRY_MS = 500;
const DRAIN_TIMEOUT_MS = 500;

function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

class ReconnectingLink implements ByteLink {
  status: LinkStatus = { connected: false, reason: "not opened yet" };
  droppedWrites = 0;
  #device: Device | undefined;
  #retry: NodeJS.Timeout | undefined;
  #retryMs = FIRST_RETRY_MS;
  readonly #closing = new AbortController();
  readonly #open: () => Promise<Device>;
  readonly #options: ByteLinkOptions;

  constructor(address: string, options: ByteLinkOptions) {
    const parsed = parseDeviceAddress(address);
    this.#open = () => openDevice(parsed, this.#closing.signal, options.readPauseMs);
    this.#options = options;
    this.#connect();
  }

  write(bytes: Uint8Array): boolean {
    const stream = this.#device?.stream;
    if (!stream || stream.writableLength >= MAX_WAITING_BYTES) {
      this.droppedWrites++;
      return false;
    }
    stream.write(bytes);
    return true;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    clearTimeout(this.#retry);
    const device = this.#device;
    this.#device = undefined;
    this.status = { connected: false, reason: "closed" };
    if (!device) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, DRAIN_TIMEOUT_MS);
      void device.drain().then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
    device.abort();
  }

  #connect(): void {
    this.#open().then(
      (device) => (this.#closing.signal.aborted ? device.abort() : this.#attach(device)),
      (error) => this.#retryLater(reasonOf(error)),
    );
  }

  #attach(device: Device): void {
    const openedAt = performance.now();
    const lost = (error?: unknown): void => {
      if (this.#device !== device) return;
      this.#device = undefined;
      device.abort();
      // A device that accepts and hangs up at once must not reset the backoff.
      if (performance.now() - openedAt > LAST_RETRY_MS) this.#retryMs = FIRST_RETRY_MS;
      this.#retryLater(error instanceof Error ? error.message : "the device closed the connection");
    };
    this.#device = device;
    device.stream.on("error", lost).on("end", lost).on("close", lost);
    device.stream.on("data", (bytes: Uint8Array) => {
      if (this.#device === device) this.#options.onData(bytes);
    });
    this.#report({ connected: true });
  }

  #retryLater(reason: string): void {
    if (this.#closing.signal.aborted) return;
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS);
    if (this.status.connected || this.status.reason !== reason) this.#report({ connected: false, reason });
  }

  #report(status: LinkStatus): void {
    this.status = status;
    this.#options.onStatus?.(status);
  }
}

/** Opens `address` in the background and keeps it open until `close()`. Throws only if it is malformed. */
export function openByteLink(address: string, options: ByteLinkOptions): ByteLink {
  return new ReconnectingLink(address, options);
}
