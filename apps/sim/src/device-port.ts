import { createServer, type Socket } from "node:net";
import { listen } from "./listen.ts";

/** Beyond this much unread output, a device drops what it would send, as a full USB buffer does. */
const MAX_UNREAD_BYTES = 64 * 1024;

/** A serial device played on a TCP port. It has one host at a time: a new connection replaces the old one. */
export class DevicePort {
  /** Writes lost because the host was not reading. */
  dropped = 0;
  readonly #name: string;
  readonly #onText: (text: string) => void;
  readonly #server = createServer({ noDelay: true }, (socket) => this.#accept(socket));
  #host: Socket | undefined;
  #port: number;
  #stalled = false;

  constructor(name: string, port: number, onText: (text: string) => void) {
    this.#name = name;
    this.#port = port;
    this.#onText = onText;
  }

  get connected(): boolean {
    return this.#host !== undefined;
  }

  /** Starts listening, after an unplug on the same port as before, and returns the address. */
  async plug(): Promise<string> {
    if (!this.#server.listening) {
      this.#port = Number(new URL(await listen(this.#server, this.#port, this.#name)).port);
    }
    return `tcp://127.0.0.1:${this.#port}`;
  }

  /** Drops the host and refuses connections. */
  unplug(): void {
    this.#server.close();
    this.#host?.destroy();
    this.#host = undefined;
  }

  /** While stalled the device reads nothing. Afterwards it gets everything at once. */
  setStalled(stalled: boolean): void {
    this.#stalled = stalled;
    if (stalled) this.#host?.pause();
    else this.#host?.resume();
  }

  write(text: string): void {
    if (!this.#host || text === "") return;
    if (this.#host.writableLength > MAX_UNREAD_BYTES) this.dropped++;
    else this.#host.write(text, "latin1");
  }

  #accept(socket: Socket): void {
    this.#host?.destroy();
    this.#host = socket;
    socket.on("data", (bytes) => this.#onText(bytes.toString("latin1")));
    // A host that vanishes is routine, and "close" follows.
    socket.on("error", () => {});
    socket.on("close", () => {
      if (this.#host === socket) this.#host = undefined;
    });
    this.setStalled(this.#stalled);
  }
}
