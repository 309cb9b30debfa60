import { Esc, type EscOptions } from "./esc.ts";
import type { Frame } from "./frames.ts";
import { SteeringBoard } from "./steering-board.ts";

export const WHEELS = ["RF", "LF", "LB", "RB"] as const;
export type WheelName = (typeof WHEELS)[number];

export interface Wheel {
  readonly name: WheelName;
  readonly esc: Esc;
  readonly steering: SteeringBoard;
}

const STEERING_NODES = { RF: 4, RB: 5, LB: 6, LF: 7 };
/** How long a frame occupies the bus: about 125 bits at 500 kbit/s. */
const FRAME_MS = 0.25;
const MAX_QUEUED_FRAMES = 64;

/** The CAN bus, with four ESCs and four steering boards. Frames cross it one at a time, and reach every board but their sender. */
export class CanBus {
  /** In the order RF, LF, LB, RB. */
  readonly wheels: readonly Wheel[];
  readonly #boards: readonly (Esc | SteeringBoard)[];
  readonly #queue: { frame: Frame; sender: object | undefined; arrivesMs: number }[] = [];
  readonly #observe: (frame: Frame, atMs: number, fromHost: boolean) => void;
  #nowMs = 0;

  constructor(observe: (frame: Frame, atMs: number, fromHost: boolean) => void, options: EscOptions = {}) {
    this.#observe = observe;
    this.wheels = WHEELS.map((name, node) => {
      const esc: Esc = new Esc(node, (frame, atMs) => this.#enqueue(frame, atMs, esc), options);
      const steering: SteeringBoard = new SteeringBoard(
        STEERING_NODES[name],
        (frame, atMs) => this.#enqueue(frame, atMs, steering),
        options.coldStart,
      );
      return { name, esc, steering };
    });
    this.#boards = this.wheels.flatMap(({ esc, steering }) => [esc, steering]);
  }

  /** Queues a frame from the host. Returns false if the transmit queue is full. */
  send(frame: Frame): boolean {
    if (this.#queue.length >= MAX_QUEUED_FRAMES) return false;
    this.#enqueue(frame, this.#nowMs, undefined);
    return true;
  }

  get nextEventMs(): number {
    let next = this.#queue[0]?.arrivesMs ?? Infinity;
    for (const board of this.#boards) next = Math.min(next, board.nextEventMs);
    return next;
  }

  advanceTo(ms: number): void {
    do {
      this.#nowMs = Math.min(ms, this.nextEventMs);
      for (const board of this.#boards) board.advanceTo(this.#nowMs);
      this.#deliverNextFrame();
    } while (this.#nowMs < ms);
  }

  #deliverNextFrame(): void {
    const next = this.#queue[0];
    if (!next || next.arrivesMs > this.#nowMs) return;
    this.#queue.shift();
    this.#observe(next.frame, this.#nowMs, next.sender === undefined);
    for (const board of this.#boards) if (board !== next.sender) board.receive(next.frame);
  }

  /** `sender` is a board, or undefined for the host. */
  #enqueue(frame: Frame, atMs: number, sender: object | undefined): void {
    const busFreeMs = Math.max(atMs, this.#queue.at(-1)?.arrivesMs ?? 0);
    this.#queue.push({ frame, sender, arrivesMs: busFreeMs + FRAME_MS });
  }
}
