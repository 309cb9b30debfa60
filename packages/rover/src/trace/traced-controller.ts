import type { Origin } from "@bogie/safety";
import type { Velocity } from "../control/cmd-vel.ts";
import { Controller, type ControlOutput } from "../control/controller.ts";
import type { Pad } from "../control/pad.ts";
import type { ControllerParameters } from "../parameters.ts";
import { type ControlTrace, EVENT, OUTPUT, PAD_FIELDS, TRACE_VERSION, toExactJson } from "./format.ts";
import type { FirmwareReport } from "./state.ts";

const PIECE_MS = 1000;
/** Under a flood of input, a piece ends early. */
const MAX_VALUES = 16_384;

interface Piece {
  readonly start: string;
  readonly values: number[];
  readonly texts: Map<string, number>;
  dueAt: number;
}

/** Adds the text to the piece's table if it is new. */
function textIndex({ texts }: Piece, text: string): number {
  const index = texts.get(text) ?? texts.size;
  texts.set(text, index);
  return index;
}

/** A controller that can record its inputs and outputs. Recording only appends numbers to a list, so it is cheap. */
export class TracedController extends Controller {
  readonly #settings: { readonly parameters: ControllerParameters; readonly problem: string | undefined };
  #piece: Piece | undefined;
  #index = 0;
  #stopAtLastStep: string | undefined;

  constructor(parameters: ControllerParameters, now: number, problem?: string) {
    super(parameters, now, problem);
    this.#settings = { parameters, problem };
  }

  /**
   * Call it between events. It returns a piece about once a second, and at once after a stop. Nothing is recorded
   * while `isWanted` is false.
   */
  takeTrace(now: number, isWanted: boolean): Omit<ControlTrace, "node" | "run"> | undefined {
    const piece = this.#piece;
    const isFilling = piece !== undefined && now < piece.dueAt && piece.values.length < MAX_VALUES;
    if (isWanted && isFilling) return undefined;
    if (piece) this.#index++;
    this.#piece = isWanted ? this.#startPiece(now) : undefined;
    if (!isWanted || !piece) return undefined;
    const events = new Uint8Array(new Float64Array(piece.values).buffer);
    return {
      version: TRACE_VERSION,
      index: this.#index,
      start: piece.start,
      texts: [...piece.texts.keys()],
      events,
    };
  }

  #startPiece(now: number): Piece {
    const start = toExactJson({ ...this.#settings, state: this.save() });
    return { start, values: [], texts: new Map(), dueAt: now + PIECE_MS };
  }

  override input(pad: Pad, origin: Origin, now: number): void {
    const piece = this.#piece;
    if (piece) {
      piece.values.push(EVENT.input, now, textIndex(piece, origin.sender), origin.sentMs);
      for (const field of PAD_FIELDS) piece.values.push(pad[field] ?? 0);
    }
    super.input(pad, origin, now);
  }

  override pong(sender: string, pingSentMs: number | undefined, now: number): void {
    this.#piece?.values.push(EVENT.pong, now, textIndex(this.#piece, sender), pingSentMs ?? Number.NaN);
    super.pong(sender, pingSentMs, now);
  }

  override letGo(sender: string, now: number): void {
    this.#piece?.values.push(EVENT.letGo, now, textIndex(this.#piece, sender));
    super.letGo(sender, now);
  }

  override velocity(velocity: Velocity, origin: Origin, now: number): void {
    const { linear, angular } = velocity;
    this.#piece?.values.push(EVENT.velocity, now, textIndex(this.#piece, origin.sender), origin.sentMs);
    this.#piece?.values.push(linear.x, linear.y, linear.z, angular.x, angular.y, angular.z);
    super.velocity(velocity, origin, now);
  }

  override firmwareStatus(status: FirmwareReport, sender: string, now: number): void {
    const piece = this.#piece;
    piece?.values.push(
      EVENT.firmwareStatus,
      now,
      textIndex(piece, sender),
      textIndex(piece, JSON.stringify(status)),
    );
    super.firmwareStatus(status, sender, now);
  }

  override emergencyStop(now: number): void {
    this.#piece?.values.push(EVENT.emergencyStop, now);
    super.emergencyStop(now);
  }

  override enableAutonomy(now: number): string | undefined {
    this.#piece?.values.push(EVENT.enableAutonomy, now);
    return super.enableAutonomy(now);
  }

  override releaseOwnLatch(): void {
    this.#piece?.values.push(EVENT.releaseOwnLatch);
    super.releaseOwnLatch();
  }

  override resetEnded(): void {
    this.#piece?.values.push(EVENT.resetEnded);
    super.resetEnded();
  }

  override shutDown(): void {
    this.#piece?.values.push(EVENT.shutDown);
    if (this.#piece) this.#piece.dueAt = 0;
    super.shutDown();
  }

  override step(now: number): ControlOutput {
    const output = super.step(now);
    const { stop } = this;
    const hasStopped = stop !== undefined && this.#stopAtLastStep === undefined;
    this.#stopAtLastStep = stop;
    const piece = this.#piece;
    if (!piece) return output;
    const { command, emergencyStop, reset, ping } = output;
    const bits =
      (command ? OUTPUT.speeds : 0) |
      (command?.angles ? OUTPUT.angles : 0) |
      (command?.acknowledge ? OUTPUT.acknowledge : 0) |
      (emergencyStop ? OUTPUT.emergencyStop : 0) |
      (reset ? OUTPUT.reset : 0) |
      (ping ? OUTPUT.ping : 0);
    piece.values.push(EVENT.step, now, stop === undefined ? -1 : textIndex(piece, stop), bits);
    if (command) piece.values.push(...command.speeds, ...(command.angles ?? []));
    // The piece ends at once, because the power may be cut soon after a stop.
    if (hasStopped) piece.dueAt = 0;
    return output;
  }
}
