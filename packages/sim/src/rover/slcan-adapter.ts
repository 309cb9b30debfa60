import { type Frame, fromHex, toHex } from "./frames.ts";

const OK = "\r";
const BELL = "\x07";
/** The slcan command for 500 kbit/s. */
const BUS_BITRATE = "S6";
const MAX_COMMAND_LENGTH = 32;
/** `t`, the identifier, the number of bytes, and the bytes. */
const FRAME_COMMAND = /^t([0-7][\da-fA-F]{2})([0-8])((?:[\da-fA-F]{2})*)$/;

/** The USB adapter: slcan (Lawicel) text commands on the host's side, and CAN frames on the other. */
export class SlcanAdapter {
  open = false;
  /** Commands answered with BEL. */
  refused = 0;
  readonly #transmit: (frame: Frame) => boolean;
  #bitrate: string | undefined;
  #command = "";

  constructor(transmit: (frame: Frame) => boolean) {
    this.#transmit = transmit;
  }

  /** At any bitrate but 500 kbit/s, nothing passes either way. */
  get #onBus(): boolean {
    return this.open && this.#bitrate === BUS_BITRATE;
  }

  /** Takes text from the host, in pieces of any size, and returns the adapter's answers. */
  write(text: string): string {
    let answers = "";
    for (const character of text) {
      if (character === "\r") {
        const answer = this.#execute(this.#command);
        if (answer === BELL) this.refused++;
        answers += answer;
        this.#command = "";
      } else if (this.#command.length < MAX_COMMAND_LENGTH) {
        this.#command += character;
      }
    }
    return answers;
  }

  /** The text that the host gets for a frame on the bus. */
  report({ id, data }: Frame): string {
    if (!this.#onBus) return "";
    const hex = `${id.toString(16).padStart(3, "0")}${data.length}${toHex(data)}`;
    return `t${hex.toUpperCase()}\r`;
  }

  /** Returns to the state that it has after losing USB power. */
  reset(): void {
    this.open = false;
    this.#bitrate = undefined;
    this.#command = "";
  }

  #execute(command: string): string {
    if (command === "") return OK;
    if (this.open) {
      if (command !== "C") return this.#sendFrame(command);
      this.open = false;
    } else if (/^S[0-8]$/.test(command)) {
      this.#bitrate = command;
    } else if (command === "O" && this.#bitrate) {
      this.open = true;
    } else {
      return BELL;
    }
    return OK;
  }

  #sendFrame(command: string): string {
    const [, id, length, hex] = FRAME_COMMAND.exec(command) ?? [];
    if (!id || hex === undefined || hex.length !== Number(length) * 2) return BELL;
    if (this.#onBus) {
      const isQueued = this.#transmit({ id: Number.parseInt(id, 16), data: fromHex(hex) });
      if (!isQueued) return BELL;
    }
    return `z${OK}`;
  }
}
