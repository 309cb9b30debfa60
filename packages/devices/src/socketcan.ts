import { loadOptional } from "./optional.ts";
import { type Connection, QUEUE_FULL } from "./reconnecting.ts";
import type { CanFrame } from "./slcan.ts";
import { readText } from "./system.ts";

interface RawFrame {
  readonly id: number;
  readonly data: Buffer;
  readonly ext?: boolean;
  readonly rtr?: boolean;
  readonly err?: boolean;
}

interface Channel {
  addListener(event: "onMessage" | "onStopped", listener: (frame: RawFrame) => void): void;
  start(): void;
  stop(): void;
  /** Negative if the kernel refused the frame. */
  send(frame: RawFrame): number;
}

/** Declared here, so that the project type-checks where the package is not installed. */
interface SocketCanPackage {
  createRawChannelWithOptions(name: string, options: { non_block_send: boolean }): Channel;
}

const PACKAGE = "socketcan";
const ARPHRD_CAN = "280";
const IFF_UP = 1;
const CAN_ERR_BUSOFF = 0x40;
/** The bus has stalled when this many frames wait, and the first has waited `STALL_MS`. */
const STALL_FRAMES = 3;
const STALL_MS = 100;
const MAX_UNSENT_FRAMES = 8;
/** How long a stalled bus is left alone, unless a frame shows sooner that it works. */
const STALL_PAUSE_MS = 1000;
const STALLED = `${QUEUE_FULL}: no board acknowledges frames. Check power, wiring and bit rate`;

const busOffMessage = (name: string): string =>
  `${name} is bus-off. Check the wiring, and give the interface restart-ms 100`;

/** Throws unless the interface is ready. Returns its index, which changes when the adapter is plugged in again. */
function readyInterfaceIndex(name: string): string {
  const read = (attribute: string): string => readText(`/sys/class/net/${name}/${attribute}`);
  const index = read("ifindex");
  if (!index) throw new Error(`there is no network interface ${name}`);
  if (read("type") !== ARPHRD_CAN) throw new Error(`${name} is not a CAN interface`);
  if (!(Number(read("flags")) & IFF_UP)) {
    throw new Error(
      `${name} is down. Run \`sudo ip link set ${name} up type can bitrate 500000 restart-ms 100\``,
    );
  }
  if (read("carrier") === "0") throw new Error(busOffMessage(name));
  return index;
}

/**
 * A SocketCAN interface. The kernel keeps unsent frames for ever, and only root can discard them. So that old
 * commands cannot pile up there, we limit how many are unsent. One socket sends, and a second receives the echo of
 * each frame once it has been on the bus.
 * The sockets outlive a stall, because the package closes them only when they are garbage collected.
 */
export class CanInterface {
  /** Error, extended, remote and CAN FD frames. */
  skippedFrames = 0;
  readonly #name: string;
  #sockets: { readonly index: string; readonly sender: Channel; readonly listener: Channel } | undefined;
  #consumer: { onFrame(frame: CanFrame): void; onLost(reason: string): void } | undefined;
  #unsent: (RawFrame & { readonly at: number })[] = [];
  #pausedUntil = 0;

  constructor(name: string) {
    this.#name = name;
  }

  async open(signal: AbortSignal): Promise<Connection<CanFrame>> {
    const library = await loadOptional<SocketCanPackage>(PACKAGE, () => import(PACKAGE));
    signal.throwIfAborted();
    const index = readyInterfaceIndex(this.#name);
    const sender = this.#sockets?.index === index ? this.#sockets.sender : this.#bind(library, index);
    if (performance.now() < this.#pausedUntil) throw new Error(STALLED);

    // The CAN controller may have dropped the unsent frames, and then their echoes would never come.
    this.#unsent = [];
    return {
      start: (onFrame, onLost) => {
        this.#consumer = { onFrame, onLost };
      },
      write: (frame) => this.#send(sender, frame),
      // The kernel sends what it holds after the socket has closed.
      drain: async () => {},
      abort: () => {
        this.#consumer = undefined;
      },
    };
  }

  close(): void {
    const sockets = this.#sockets;
    this.#sockets = undefined;
    sockets?.listener.stop();
  }

  #bind(library: SocketCanPackage, index: string): Channel {
    this.close();
    const create = (): Channel => library.createRawChannelWithOptions(this.#name, { non_block_send: true });
    const sockets = { index, sender: create(), listener: create() };
    sockets.listener.addListener("onMessage", (frame) => this.#receive(frame));
    sockets.listener.addListener("onStopped", () => {
      if (this.#sockets !== sockets) return;
      this.#sockets = undefined;
      this.#consumer?.onLost(`${this.#name} went down or was unplugged`);
    });
    sockets.listener.start();
    this.#sockets = sockets;
    this.#unsent = [];
    this.#pausedUntil = 0;
    return sockets.sender;
  }

  #send(sender: Channel, { id, data }: CanFrame): void {
    const now = performance.now();
    const frame = { id, data: Buffer.from(data), at: now };
    const stalled = this.#unsent.length >= STALL_FRAMES && now - (this.#unsent[0]?.at ?? now) > STALL_MS;
    const hasRoom = !stalled && this.#unsent.length < MAX_UNSENT_FRAMES;
    const wasAccepted = hasRoom && sender.send(frame) >= 0;
    if (!wasAccepted) {
      // This throws a more exact error if the interface is down or bus-off.
      readyInterfaceIndex(this.#name);
      this.#pausedUntil = now + STALL_PAUSE_MS;
      throw new Error(STALLED);
    }
    this.#unsent.push(frame);
  }

  #receive({ id, data, ext, rtr, err }: RawFrame): void {
    if (err || ext || rtr || data.length > 8) {
      this.skippedFrames++;
      if (err && id & CAN_ERR_BUSOFF) this.#consumer?.onLost(busOffMessage(this.#name));
      return;
    }
    this.#pausedUntil = 0;
    const echoIndex = this.#unsent.findIndex((frame) => frame.id === id && frame.data.equals(data));
    // Frames leave in order, so an echo also accounts for the frames before it.
    if (echoIndex >= 0) this.#unsent.splice(0, echoIndex + 1);
    else this.#consumer?.onFrame({ id, data: new Uint8Array(data) });
  }
}
