// An ESC has one receive slot, which any frame on the bus overwrites, and it reads the slot 10 ms late.
// So one scheduler sends everything, one frame at a time, with silence after each frame and each reply.
import type { CanFrame } from "@bogie/devices/slcan";
import {
  allZero,
  DRIVE_ORDER,
  type Four,
  sameFour,
  WHEEL_INDICES,
  type Wheel,
  type WheelIndex,
  ZEROS,
} from "../wheels.ts";
import { anglesFrame, DriveNode, decodeReply, ReadSpec, readFrame, speedsFrame } from "./can-protocol.ts";
import { FaultAcknowledger } from "./fault-acknowledger.ts";
import { Halt } from "./halt.ts";
import { RestDetector } from "./rest-detector.ts";
import { SPEED_PERIOD_MS, type SpeedLimits, SpeedRamp } from "./speed-ramp.ts";
import { StartGuard } from "./start-guard.ts";
import type { Poll, Telemetry } from "./telemetry.ts";

const USUAL_REPLY_MS = 12;
const REPLY_TIMEOUT_MS = 30;
const STEERING_PERIOD_MS = 200;
/** How far other traffic may delay a speed frame, unless that frame brakes. */
const SPEED_SLACK_MS = 10;
/** One cycle holds a speed frame, a poll and a command. */
const FRAMES_PER_CYCLE = 3;
/** How often the zero-speed commands are repeated while the rover is idle. */
const IDLE_SPEED_PERIOD_MS = 1000;
/** While the rover is idle nothing is urgent, so a frame may wait this long for a wake-up that happens anyway. */
const IDLE_SLACK_MS = 200;
const NEVER = Number.NEGATIVE_INFINITY;

/** The newest setpoints, in the boards' own units. Nothing is queued, so nothing stale can be sent. */
export interface Setpoints {
  /** Rpm for [RF, LF, LB, RB], wheel signs applied. */
  readonly speeds: Four;
  /** Whole degrees for [RF, RB, LB, LF]. */
  readonly degrees: Four | undefined;
  /** The emergency stop is latched. */
  readonly halted: boolean;
  /** A wheel whose motor is out of reach may be turning, so zero-speed commands must continue at the braking pace. */
  readonly wheelMayBeTurning: boolean;
}

export interface BusStep {
  readonly frame?: CanFrame;
  /** When to step again, unless something changes first. */
  readonly wakeAt: number;
}

/** A frame that could be sent next, and the earliest time for it. */
type Candidate = { readonly at: number } & (
  | { readonly kind: "stop"; readonly halt: Halt }
  | { readonly kind: "speeds"; readonly target: Four }
  | { readonly kind: "steering"; readonly degrees: Four }
  | { readonly kind: "acknowledge" }
  | { readonly kind: "poll"; readonly isIdle: boolean }
);

interface Plan {
  readonly next: Candidate;
  readonly wakeAt: number;
}

/** Decides which frame goes on the bus, and when. Times are monotonic milliseconds. */
export class BusScheduler {
  readonly startGuard: StartGuard;
  readonly #silenceMs: number;
  /** How much longer than the speed period a cycle may take, so that it holds all its frames at a long silence. */
  readonly #cycleStretchMs: number;
  readonly #ramp: SpeedRamp;
  readonly #telemetry: Telemetry;
  readonly #rest: RestDetector;
  readonly #acknowledger: FaultAcknowledger;
  #halt: Halt | undefined;
  #sentAt = NEVER;
  #quietUntil = NEVER;
  /** The poll whose reply has not come yet. */
  #awaited: Poll | undefined;
  /** The turn after each speed frame is reserved for a poll. In the other turns, commands come first. */
  #isPollsTurn = true;
  #sentDegrees: Four | undefined;
  #steeredAt = NEVER;

  constructor(silenceMs: number, limits: SpeedLimits, telemetry: Telemetry) {
    this.#silenceMs = silenceMs;
    const cycleMs = FRAMES_PER_CYCLE * silenceMs + USUAL_REPLY_MS + SPEED_SLACK_MS;
    this.#cycleStretchMs = Math.max(0, cycleMs - SPEED_PERIOD_MS);
    this.#ramp = new SpeedRamp(limits);
    this.#telemetry = telemetry;
    this.#rest = new RestDetector(telemetry);
    this.#acknowledger = new FaultAcknowledger(telemetry);
    this.startGuard = new StartGuard(telemetry);
  }

  /** Every wheel has been braked, and either reads zero or has had enough zero frames to stop from any speed. */
  get resting(): boolean {
    return this.#rest.resting;
  }

  /** Rpm for [RF, LF, LB, RB], wheel signs applied. */
  get setpoints(): Four {
    return this.#ramp.setpoints;
  }

  /** The motor has read zero since it was last given a speed. This stays true while the bus is lost. */
  seenToRest(wheel: Wheel): boolean {
    return this.#rest.seenToRest(wheel);
  }

  /** Frames were lost or the bus was disconnected, so assume nothing about what the boards have heard. */
  restart(): void {
    this.#ramp.restart();
    this.#rest.reset();
    this.#awaited = undefined;
    this.#sentDegrees = undefined;
  }

  /** A silent motor answers again, and may have heard none of the zero-speed commands so far. */
  restartBraking(): void {
    this.#ramp.restartZeroCount();
    this.#rest.reset();
  }

  /** Asks for the faults of each motor to be acknowledged. */
  acknowledge(): void {
    this.#acknowledger.request();
  }

  /** Returns the motor that has answered, if the frame is a reply. */
  receive(frame: CanFrame, now: number): Wheel | undefined {
    const reply = decodeReply(frame);
    const poll = reply && this.#telemetry.record(reply, now);
    if (poll === this.#awaited) this.#awaited = undefined;
    this.#rest.update(this.#ramp.zeroFrames);
    // The silence is capped, so that a node that never stops talking cannot hold back the brakes.
    this.#quietUntil = Math.min(now, this.#sentAt + REPLY_TIMEOUT_MS) + this.#silenceMs;
    return poll?.wheel;
  }

  /** Gives up on a reply that is overdue. Call it before `step`. */
  advance(now: number): void {
    if (this.#awaited && now >= this.#sentAt + REPLY_TIMEOUT_MS) {
      this.#telemetry.timeOut(this.#awaited);
      this.#awaited = undefined;
    }
  }

  /** Returns the frame to send now, if one is due. */
  step(wanted: Setpoints, now: number): BusStep {
    this.#updateHalt(wanted.halted, now);
    const target = this.#halt ? ZEROS : wanted.speeds;
    this.startGuard.update(target, now);
    const setpoints = { ...wanted, speeds: this.startGuard.limit(target) };

    this.#halt?.pollPendingMotors();
    const { next, wakeAt } = this.#plan(setpoints, now);
    if (next.at > now) return { wakeAt };

    const frame = this.#send(next, now);
    // That frame may have been one of these polls, or may have made a motor's state unknown.
    this.#halt?.pollPendingMotors();
    return { frame, wakeAt: this.#plan(setpoints, now).wakeAt };
  }

  /** An emergency stop that is released early is still carried through, for every motor that answers. */
  #updateHalt(halted: boolean, now: number): void {
    if (halted) this.#halt ??= new Halt(this.#telemetry, this.startGuard.sent, now);
    else if (this.#halt?.isComplete) this.#halt = undefined;
  }

  // Planning. These methods change nothing.

  /** Chooses the next frame. */
  #plan(setpoints: Setpoints, now: number): Plan {
    const freeAt = this.#busFreeAt(now);
    const isIdle = this.#isIdle(setpoints);

    // 1. By default, the next frame is the speed frame.
    const target = setpoints.speeds;
    const speedsAt = Math.max(freeAt, this.#speedsDueAt(target, isIdle));
    let next: Candidate = { kind: "speeds", at: speedsAt, target };

    // 2. The earliest poll or command goes before it, if the bus is then free again in time. The first wins a tie.
    const deadline = this.#speedsDeadline(speedsAt, target, isIdle);
    const poll: Candidate = { kind: "poll", at: Math.max(freeAt, this.#telemetry.dueAt(isIdle)), isIdle };
    const commands = this.#waitingCommands(setpoints.degrees, freeAt);
    for (const other of this.#isPollsTurn ? [poll, ...commands] : [...commands, poll]) {
      if (other.at < next.at && other.at + this.#busTimeMs(other) <= deadline) next = other;
    }

    // 3. An emergency stop's frame goes before any frame that is not due earlier.
    if (this.#halt) {
      const stopAt = Math.max(freeAt, this.#halt.dueAt);
      if (stopAt <= next.at) next = { kind: "stop", at: stopAt, halt: this.#halt };
    }

    const mayWait = isIdle && commands.length === 0;
    return { next, wakeAt: mayWait ? next.at + IDLE_SLACK_MS : next.at };
  }

  /** When the silence is over, and no reply is awaited any more. */
  #busFreeAt(now: number): number {
    const replyOverdueAt = this.#awaited ? this.#sentAt + REPLY_TIMEOUT_MS : NEVER;
    return Math.max(now, this.#quietUntil, replyOverdueAt);
  }

  /** The wheels are stopped and should stay stopped, so frames can be rare. */
  #isIdle({ speeds, wheelMayBeTurning }: Setpoints): boolean {
    if (!this.#rest.resting || !allZero(speeds) || wheelMayBeTurning) return false;
    if (this.#halt?.hasPendingMotors) return false;
    // A start that is being delayed must go out soon after it is allowed.
    return !this.startGuard.delaying;
  }

  #speedsDueAt(target: Four, isIdle: boolean): number {
    return isIdle ? this.#ramp.sentAt + IDLE_SPEED_PERIOD_MS : this.#ramp.dueAt(target);
  }

  /** By when other traffic must have left the bus free for the speed frame. */
  #speedsDeadline(speedsAt: number, target: Four, isIdle: boolean): number {
    const isBraking = allZero(target) && !isIdle;
    return speedsAt + this.#cycleStretchMs + (isBraking ? 0 : SPEED_SLACK_MS);
  }

  /** Steering comes before acknowledgements. */
  #waitingCommands(degrees: Four | undefined, freeAt: number): Candidate[] {
    const commands: Candidate[] = [];
    if (degrees && !this.#hasSent(degrees))
      commands.push({
        kind: "steering",
        at: Math.max(freeAt, this.#steeredAt + STEERING_PERIOD_MS),
        degrees,
      });
    const acknowledgeAt = this.#acknowledger.dueAt;
    if (acknowledgeAt !== undefined)
      commands.push({ kind: "acknowledge", at: Math.max(freeAt, acknowledgeAt) });
    return commands;
  }

  #hasSent(degrees: Four): boolean {
    return this.#sentDegrees !== undefined && sameFour(degrees, this.#sentDegrees);
  }

  /** For how long a frame usually occupies the bus. */
  #busTimeMs({ kind }: Candidate): number {
    return kind === "poll" ? USUAL_REPLY_MS + this.#silenceMs : this.#silenceMs;
  }

  // Sending. These methods build a frame, and record that it was sent.

  #send(next: Candidate, now: number): CanFrame {
    const frame = this.#takeFrame(next, now);
    this.#isPollsTurn = next.kind === "speeds";
    this.#sentAt = now;
    this.#quietUntil = now + this.#silenceMs;
    this.#rest.update(this.#ramp.zeroFrames);
    return frame;
  }

  #takeFrame(next: Candidate, now: number): CanFrame {
    switch (next.kind) {
      case "stop":
        return next.halt.takeFrame(now);
      case "speeds":
        return this.#takeSpeedsFrame(next.target, now);
      case "steering":
        this.#sentDegrees = next.degrees;
        this.#steeredAt = now;
        return anglesFrame(next.degrees);
      case "acknowledge":
        return this.#acknowledger.takeFrame(now);
      case "poll":
        this.#awaited = this.#telemetry.takePoll(now, next.isIdle);
        return readFrame(DriveNode[this.#awaited.wheel], ReadSpec[this.#awaited.quantity]);
    }
  }

  #takeSpeedsFrame(target: Four, now: number): CanFrame {
    for (const index of WHEEL_INDICES) if (this.#isSwitchedOff(index)) this.#ramp.resetWheel(index);
    const speeds = this.#ramp.next(target, now);
    this.startGuard.record(speeds, now);
    this.#rest.record(speeds, this.#ramp.zeroFrames, now);
    return speedsFrame(speeds);
  }

  /** The motor has a fault, or was last sent zero and is not known to be running. */
  #isSwitchedOff(index: WheelIndex): boolean {
    const wheel = DRIVE_ORDER[index];
    if (this.#telemetry.hasFault(wheel)) return true;
    return this.startGuard.sent[index] === 0 && !this.#telemetry.isRunning(wheel);
  }
}
