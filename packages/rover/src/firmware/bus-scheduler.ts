// An ESC has one receive slot, which any frame on the bus overwrites, and it reads the slot 10 ms late.
// So one scheduler sends everything, one frame at a time, with silence after each frame and each reply.
import type { CanFrame } from "@bogie/devices/slcan";
import {
  allZero,
  DRIVE_ORDER,
  type Four,
  mapFour,
  STEERING_ORDER,
  sameFour,
  type Wheel,
  ZEROS,
} from "../wheels.ts";
import {
  anglesFrame,
  DriveNode,
  decodeReply,
  ReadSpec,
  RunSpec,
  readFrame,
  runFrame,
  speedsFrame,
} from "./can-protocol.ts";
import { Halt } from "./halt.ts";
import { SPEED_PERIOD_MS, type SpeedLimits, SpeedRamp, ZERO_FRAMES_TO_STOP } from "./speed-ramp.ts";
import { StartGuard } from "./start-guard.ts";
import type { Poll, Telemetry } from "./telemetry.ts";

const USUAL_REPLY_MS = 12;
const REPLY_TIMEOUT_MS = 30;
const STEERING_PERIOD_MS = 200;
const ACKNOWLEDGE_PERIOD_MS = 800;
/** How far other traffic may push back a speed frame, unless that frame brakes. */
const SPEED_SLACK_MS = 10;
/** A motor that is aligning ignores frames for 0.7 s and then starts, so an earlier reading proves no rest. */
const ZERO_FRAMES_TO_TRUST = 10;
/** Wheels at rest need only a reminder. */
const RESTING_SPEEDS_MS = 1000;
/** At rest nothing is urgent, so a frame may wait this long for a wake-up that happens anyway. */
const RESTING_SLACK_MS = 200;
const NEVER = Number.NEGATIVE_INFINITY;
const NOT_DUE = Number.POSITIVE_INFINITY;

/** The newest setpoints, in the boards' own terms. Nothing is queued, so nothing stale can be sent. */
export interface Setpoints {
  /** Rpm for [RF, LF, LB, RB], wheel signs applied. */
  readonly speeds: Four;
  /** Whole degrees for [RF, RB, LB, LF]. */
  readonly degrees: Four | undefined;
  /** The emergency stop is latched. */
  readonly halted: boolean;
  /** A wheel that is out of reach may be turning, so zeros keep their pace. */
  readonly unsure: boolean;
}

export interface BusStep {
  readonly frame?: CanFrame;
  /** When to step again, unless something changes first. */
  readonly wakeAt: number;
}

/** Decides which frame goes on the bus, and when. Times are monotonic milliseconds. */
export class BusScheduler {
  readonly startGuard: StartGuard;
  readonly #silenceMs: number;
  readonly #ramp: SpeedRamp;
  readonly #telemetry: Telemetry;
  #halt: Halt | undefined;
  #sentAt = NEVER;
  #quietUntil = NEVER;
  #awaited: Poll | undefined;
  #framesSinceSpeeds = 0;
  #degrees: Four | undefined;
  #steeredAt = NEVER;
  #toAcknowledge: Wheel[] = [];
  #acknowledgeWanted = false;
  #acknowledgedAt = NEVER;
  #trustedSince = NOT_DUE;
  #resting = false;
  readonly #seenToRest = new Set<Wheel>();

  constructor(silenceMs: number, limits: SpeedLimits, telemetry: Telemetry) {
    this.#silenceMs = silenceMs;
    this.#ramp = new SpeedRamp(limits);
    this.#telemetry = telemetry;
    this.startGuard = new StartGuard(telemetry);
  }

  /** Every wheel has been braked, and either reads zero or has had the frames to stop from any speed. */
  get resting(): boolean {
    return this.#resting;
  }

  /** Rpm for [RF, LF, LB, RB], wheel signs applied. */
  get setpoints(): Four {
    return this.#ramp.setpoints;
  }

  /** The motor has read zero since it was last given a speed. It stays so through a gap in the bus. */
  seenToRest(wheel: Wheel): boolean {
    return this.#seenToRest.has(wheel);
  }

  #updateResting(): void {
    for (const wheel of DRIVE_ORDER)
      if (this.#telemetry.get(wheel, "speed", this.#trustedSince) === 0) this.#seenToRest.add(wheel);
    const resting = this.#isResting();
    // Reads are rare at rest, and would leave the values of the drive standing for long.
    if (resting && !this.#resting) this.#telemetry.hurryAll();
    this.#resting = resting;
  }

  #isResting(): boolean {
    if (this.#ramp.zeroFrames < ZERO_FRAMES_TO_TRUST) return false;
    return STEERING_ORDER.every((wheel) => {
      const rpm = this.#telemetry.get(wheel, "speed", this.#trustedSince);
      const unknown = rpm === undefined || Boolean(this.#telemetry.get(wheel, "faults"));
      return rpm === 0 || (unknown && this.#ramp.zeroFrames >= ZERO_FRAMES_TO_STOP);
    });
  }

  /** Frames were lost or the bus was away: assume nothing about what the boards have heard. */
  restart(): void {
    this.#ramp.restart();
    this.brakeAnew();
    this.#awaited = undefined;
    this.#degrees = undefined;
  }

  /** A motor is back, and may have heard none of the zeros so far. */
  brakeAnew(): void {
    this.#ramp.zeroFrames = Math.min(1, this.#ramp.zeroFrames);
    this.#resting = false;
    this.#trustedSince = NOT_DUE;
  }

  /** Asks for an acknowledgement to each motor in turn. */
  acknowledge(): void {
    this.#acknowledgeWanted = true;
  }

  /** Returns the motor that has answered, if the frame is an answer. */
  receive(frame: CanFrame, now: number): Wheel | undefined {
    const reply = decodeReply(frame);
    const poll = reply && this.#telemetry.record(reply, now);
    if (poll === this.#awaited) this.#awaited = undefined;
    this.#updateResting();
    // Capped, so that a node that never stops talking cannot hold back the brakes.
    this.#quietUntil = Math.min(now, this.#sentAt + REPLY_TIMEOUT_MS) + this.#silenceMs;
    return poll?.wheel;
  }

  /** Gives up on an answer that is overdue. Call it before `step`. */
  advance(now: number): void {
    if (this.#awaited && now >= this.#sentAt + REPLY_TIMEOUT_MS) {
      this.#telemetry.timeOut(this.#awaited);
      this.#awaited = undefined;
    }
  }

  step(wanted: Setpoints, now: number): BusStep {
    if (wanted.halted) this.#halt ??= new Halt(this.#telemetry, this.startGuard.sent, now);
    // A stop that is released early is still carried through.
    else if (this.#halt?.pending.every((wheel) => this.#telemetry.silent.has(wheel))) this.#halt = undefined;
    const setpoints = { ...wanted, speeds: this.startGuard.allow(this.#halt ? ZEROS : wanted.speeds, now) };
    const due = this.#plan(setpoints, now);
    if (due.at > now) return { wakeAt: due.wakeAt };
    this.#framesSinceSpeeds++;
    const frame = due.send();
    this.#sentAt = now;
    this.#quietUntil = now + this.#silenceMs;
    this.#updateResting();
    return { frame, wakeAt: this.#plan(setpoints, now).wakeAt };
  }

  /** The next frame: a stop, else speeds when they are due, and whatever else fits in before them. */
  #plan(
    { speeds, degrees, unsure }: Setpoints,
    now: number,
  ): { at: number; wakeAt: number; send(): CanFrame } {
    const freeAt = Math.max(now, this.#quietUntil, this.#awaited ? this.#sentAt + REPLY_TIMEOUT_MS : NEVER);
    const halt = this.#halt;
    const haltAt = Math.max(freeAt, halt?.plan() ?? NOT_DUE);
    // A start that is held back must go out soon after it may.
    const busy = unsure || haltAt < NOT_DUE || this.startGuard.delaying;
    const resting = this.#resting && allZero(speeds) && !busy;
    const speedsAt = Math.max(
      freeAt,
      resting ? this.#ramp.sentAt + RESTING_SPEEDS_MS : this.#ramp.dueAt(speeds),
    );
    const silence = this.#silenceMs;
    const poll = {
      at: this.#telemetry.dueAt(resting),
      cost: USUAL_REPLY_MS + silence,
      send: () => this.#poll(now, resting),
    };
    const commands = [{ at: this.#acknowledgeDueAt(), cost: silence, send: () => this.#acknowledge(now) }];
    if (degrees && !(this.#degrees && sameFour(degrees, this.#degrees))) {
      const send = (): CanFrame => this.#steer(degrees, now);
      commands.unshift({ at: this.#steeredAt + STEERING_PERIOD_MS, cost: silence, send });
    }
    // The first turn after each speed frame is the polls' reserved share; the others go to commands first.
    const others = this.#framesSinceSpeeds === 0 ? [poll, ...commands] : [...commands, poll];
    // A long silence stretches the cycle, which must still hold a poll and a command.
    const stretch = Math.max(0, 3 * silence + USUAL_REPLY_MS + SPEED_SLACK_MS - SPEED_PERIOD_MS);
    const doneBy = speedsAt + stretch + (allZero(speeds) && !resting ? 0 : SPEED_SLACK_MS);
    let next = { at: speedsAt, send: () => this.#speeds(speeds, now) };
    for (const { at: dueAt, cost, send } of others) {
      const at = Math.max(freeAt, dueAt);
      if (at < next.at && at + cost <= doneBy) next = { at, send };
    }
    if (halt && haltAt <= next.at) next = { at: haltAt, send: () => halt.next(now) };
    const unhurried = resting && commands.every(({ at }) => at === NOT_DUE);
    return { at: next.at, wakeAt: next.at + (unhurried ? RESTING_SLACK_MS : 0), send: next.send };
  }

  #speeds(target: Four, now: number): CanFrame {
    const guard = this.startGuard;
    this.#ramp.cut(
      mapFour(
        DRIVE_ORDER,
        (wheel, i) =>
          Boolean(this.#telemetry.get(wheel, "faults")) || (guard.sent[i] === 0 && !guard.runs(wheel)),
      ),
    );
    const speeds = this.#ramp.next(target, now);
    guard.record(speeds, now);
    if (this.#ramp.zeroFrames === 0) this.#trustedSince = NOT_DUE;
    mapFour(DRIVE_ORDER, (wheel, i) => speeds[i] !== 0 && this.#seenToRest.delete(wheel));
    this.#framesSinceSpeeds = 0;
    if (this.#ramp.zeroFrames === ZERO_FRAMES_TO_TRUST) this.#trustedSince = now;
    if (this.#ramp.zeroFrames >= ZERO_FRAMES_TO_TRUST && this.#ramp.zeroFrames < ZERO_FRAMES_TO_STOP) {
      for (const wheel of STEERING_ORDER) {
        if (this.#telemetry.get(wheel, "speed", this.#trustedSince) !== 0)
          this.#telemetry.hurry(wheel, "speed");
      }
    }
    return speedsFrame(speeds);
  }

  #poll(now: number, resting: boolean): CanFrame {
    this.#awaited = this.#telemetry.ask(now, resting);
    return readFrame(DriveNode[this.#awaited.wheel], ReadSpec[this.#awaited.quantity]);
  }

  #steer(degrees: Four, now: number): CanFrame {
    this.#degrees = degrees;
    this.#steeredAt = now;
    return anglesFrame(degrees);
  }

  #acknowledgeDueAt(): number {
    if (this.#toAcknowledge.length > 0) return NEVER;
    return this.#acknowledgeWanted ? this.#acknowledgedAt + ACKNOWLEDGE_PERIOD_MS : NOT_DUE;
  }

  #acknowledge(now: number): CanFrame {
    if (this.#toAcknowledge.length === 0) {
      this.#acknowledgeWanted = false;
      this.#acknowledgedAt = now;
    }
    const [wheel = STEERING_ORDER[0], ...rest] = this.#toAcknowledge.length
      ? this.#toAcknowledge
      : STEERING_ORDER;
    this.#toAcknowledge = rest;
    if (this.#telemetry.get(wheel, "faults")) this.#telemetry.hurry(wheel, "faults");
    return runFrame(DriveNode[wheel], RunSpec.acknowledge);
  }
}
