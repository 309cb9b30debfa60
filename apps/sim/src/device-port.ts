import { createServer, type Socket } from "node:net";
import { listen } from "./listen.ts";

/** Beyond this much unread output, a device drops what it would send, as a full USB buffer does. */
const MAX_UNREAD_BYTES = 64 * 1024;

/**
 * Stands in for a serial device on a TCP port. The host is the program that has it open, and a new connection
 * replaces the old one. Bytes travel as Latin-1 text, one character each.
 */
export class DevicePort {
  /** Writes lost because the host was not reading. */
  droppedWrites = 0;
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

  /** Starts listening, and returns the address. After an unplug it takes the same port again. */
  async plug(): Promise<string> {
    if (!this.#server.listening) {
      const address = await listen(this.#server, this.#port, this.#name);
      this.#port = Number(new URL(address).port);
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
    if (this.#host.writableLength > MAX_UNREAD_BYTES) this.droppedWrites++;
    else this.#host.write(text, "latin1");
  }

  #accept(socket: Socket): void {
    this.#host?.destroy();
    this.#host = socket;
    socket.on("data", (bytes) => this.#onText(bytes.toString("latin1")));
    // A lost connection is no fault here, and "close" follows it.
    socket.on("error", () => {});
    socket.on("close", () => {
      if (this.#host === socket) this.#host = undefined;
    });
    this.setStalled(this.#stalled);
  }
}
