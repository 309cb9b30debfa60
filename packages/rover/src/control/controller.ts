import { OperatorGate, type Origin, RoundTrips, SenderTable } from "@bogie/safety";
import type { ControllerParameters } from "../parameters.ts";
import type { ControllerState, FirmwareReport } from "../trace/state.ts";
import { allZero, type Four, firstFour, sameFour, ZEROS } from "../wheels.ts";
import { Autonomy, type Velocity } from "./autonomy.ts";
import { ControlLaw, type DriveCommand } from "./control-law.ts";
import { type ControlStatus, LET_GO } from "./control-status.ts";
import { Downstream } from "./downstream.ts";
import { type Occasion, Pacer } from "./pacer.ts";
import { classifyPad, drivesAlike, isNeutral, type Pad, takesOver } from "./pad.ts";

const ARMING_MS = 500;
/** A throttle edge just after a step counts for this long, or its command would round to the one before. */
const EDGE_MS = 5;
const EMERGENCY_STOP = "emergency stop";
const RELEASED = "emergency stop released";
/** How every firmware starts. That is no news, and control's own reason says more. */
const FIRMWARE_STARTING = "firmware: no command yet";

/** What to send now. */
export interface ControlOutput {
  readonly command: DriveCommand | undefined;
  /** Publish `true` on `emergency_stop`. */
  readonly emergencyStop: boolean;
  /** Call `reset_emergency_stop`, and `resetEnded` when that is over. */
  readonly reset: boolean;
  /** Publish a ping that carries this step's time. */
  readonly ping: boolean;
}

/**
 * All that the control service decides: who drives, when to stop, and what to publish. Call `step` after each
 * event, and at `wakeAt`. Times are monotonic milliseconds.
 */
export class Controller {
  readonly #parameters: ControllerParameters;
  readonly #problem: string | undefined;
  readonly #gate: OperatorGate<Pad, string>;
  readonly #roundTrips: RoundTrips;
  readonly #law: ControlLaw;
  readonly #autonomy: Autonomy;
  readonly #pacer: Pacer;
  readonly #downstream = new Downstream();
  /** Each sender's latest message, whatever became of it, since a button's edge is between two of these. */
  readonly #heard = new SenderTable<{ readonly pad: Pad; readonly madeAt: number }>();
  #lastSender: string | undefined;
  #attendedUntil = Number.NEGATIVE_INFINITY;
  #hold: { readonly reason: string; readonly afterwards: string } | undefined;
  #lastStop: string | undefined;
  #shuttingDown = false;
  #due = { emergencyStop: false, reset: false };
  #stepped: { readonly at: number; readonly pad: Pad | undefined; readonly autonomous: Four };

  /** With a `problem` in the parameters, it never arms. */
  constructor(parameters: ControllerParameters, now: number, problem?: string) {
    const timeoutMs = parameters.input_timeout * 1000;
    this.#parameters = parameters;
    this.#problem = problem;
    this.#gate = new OperatorGate<Pad, string>({
      timeoutMs,
      armingMs: ARMING_MS,
      classify: (pad) => classifyPad(pad, parameters.deadzone),
    });
    this.#roundTrips = new RoundTrips(timeoutMs);
    this.#law = new ControlLaw(parameters);
    this.#autonomy = new Autonomy(parameters);
    this.#pacer = new Pacer(parameters.publish_rate, now);
    this.#stepped = { at: now, pad: undefined, autonomous: ZEROS };
    this.#advance(now);
  }

  get wakeAt(): number {
    return Math.min(this.#pacer.dueAt, this.#gate.expiresAt, this.#autonomy.expiresAt);
  }

  /** Why it commands zero; undefined while armed. */
  get stop(): string | undefined {
    return this.#autonomy.enabled ? undefined : this.#gate.stop;
  }

  /** Its `driver` is the sender's id. */
  status(now: number): ControlStatus {
    const { stop } = this;
    const { current } = this.#gate;
    const sender = current?.sender ?? this.#lastSender ?? "";
    const madeAt = this.#heard.get(sender)?.madeAt;
    const roundTripMs = this.#roundTrips.roundTripMs(sender);
    const firmware = this.#downstream.status;
    return {
      stop: stop ?? null,
      detail: this.#problem ?? null,
      blocked: this.#hold !== undefined,
      lastStop: this.#lastStop ?? null,
      driver: current?.sender ?? null,
      gear: this.#law.gear,
      mode: this.#law.mode,
      autonomous: this.#autonomy.enabled,
      linkAgeMs: madeAt === undefined ? null : Math.round(now - madeAt),
      roundTripMs: roundTripMs === undefined ? null : Math.round(roundTripMs),
      emergencyStop: this.#downstream.emergencyStop,
      firmware: this.#downstream.presence(now),
      faults:
        firmware?.motors.flatMap(({ wheel, faults }) => faults.map((name) => `${wheel}: ${name}`)) ?? [],
    };
  }

  input(pad: Pad, origin: Origin, now: number): void {
    const { sender } = origin;
    const { deadzone, input_timeout, require_operator } = this.#parameters;
    // A button that is down in a sender's first message has no edge.
    const before = this.#heard.get(sender)?.pad ?? pad;
    if (pad.select_button) {
      this.#downstream.requestStop(now);
      this.#due.emergencyStop = true;
    }
    this.#advance(now);
    const driverBefore = this.#gate.current?.sender;
    this.#roundTrips.noteInput(sender, now);
    const doubt = this.#roundTrips.judge(sender, now);
    // Waiting for a first answer must not replace the reason for a stop.
    const distrust = doubt === "unmeasured" ? (this.#gate.stop ?? "pings unanswered") : doubt;
    const verdict = this.#gate.input(pad, origin, now, distrust);
    this.#heard.set(sender, { pad, madeAt: now - this.#gate.ageOf(sender) });
    this.#lastSender = sender;
    this.#attendedUntil = now + input_timeout * 1000;

    if (verdict === "accepted" && sender !== driverBefore) {
      this.#law.handOver(before);
      // Where it may drive alone, a radio that comes back does not end that.
      if (require_operator || driverBefore !== undefined) this.#autonomy.enabled = false;
    }
    if (takesOver(pad, deadzone) || classifyPad(pad, deadzone) === "invalid") this.#autonomy.enabled = false;
    else if (pad.home_button && !before.home_button)
      this.#autonomy.enabled = verdict === "accepted" && !this.#autonomy.enabled;

    const starts = pad.start_button && !before.start_button && !pad.select_button;
    if (starts && verdict !== "refused" && isNeutral(pad, deadzone))
      this.#due.reset ||= this.#downstream.requestReset();
  }

  /** A Bogie sender's announcement, with the time of our ping if it answers one. */
  pong(sender: string, pingSentMs: number | undefined, now: number): void {
    this.#roundTrips.announce(sender, pingSentMs, now);
  }

  /** The sender says that its input has ended. Only the driver's word stops the rover. */
  letGo(sender: string, now: number): void {
    this.#advance(now);
    if (this.#gate.current?.sender === sender) this.#gate.close(LET_GO);
  }

  velocity(velocity: Velocity, origin: Origin, now: number): void {
    this.#advance(now);
    const stop = this.#autonomy.command(velocity, origin, now);
    if (stop) this.#halt(stop);
  }

  /** Enables `cmd_vel` without a pad, where no operator is required. Gives the reason if it cannot. */
  enableAutonomy(now: number): string | undefined {
    this.#advance(now);
    const { deadzone, require_operator } = this.#parameters;
    const pad = this.#gate.current?.input;
    if (require_operator) return "an operator is required";
    if (pad && takesOver(pad, deadzone)) return "an operator is driving";
    if (!this.#hold) this.#autonomy.enabled = true;
    return this.#hold?.reason;
  }

  /** Any stop of the firmware's is one of ours too: it re-arms on a zero, which only the operator may mean. */
  firmwareStatus(status: FirmwareReport, sender: string, now: number): void {
    const stop = this.#downstream.report(status, sender, now);
    if (stop) this.#halt(this.stop ?? stop);
  }

  /** Someone else has published `true` on `emergency_stop`. */
  emergencyStop(now: number): void {
    this.#downstream.requestStop(now);
  }

  /** Has an effect only where there is no Bogie firmware, whose latch it would otherwise be. */
  releaseOwnLatch(): void {
    if (!this.#downstream.status) this.#downstream.requestReset();
  }

  resetEnded(): void {
    this.#downstream.endReset();
  }

  shutDown(): void {
    this.#shuttingDown = true;
  }

  step(now: number): ControlOutput {
    this.#advance(now);
    const before = this.#stepped;
    const pad = this.#gate.current?.input;
    const isEdge = pad?.x_button !== before.pad?.x_button || pad?.o_button !== before.pad?.o_button;
    const manual = this.#law.step(pad, Math.max(now - before.at, isEdge ? EDGE_MS : 0) / 1000);
    const autonomous = this.#autonomy.speeds(this.#law.limit);
    const wanted = allZero(autonomous)
      ? manual
      : { ...manual, speeds: autonomous, angles: this.#law.straighten() };
    this.#stepped = { at: now, pad, autonomous };

    let occasion: Occasion = now < this.#attendedUntil || this.#autonomy.enabled ? "beat" : "unattended";
    if (!pad && !sameFour(autonomous, before.autonomous)) occasion = "change";
    if (pad && !(drivesAlike(pad, before.pad) && sameFour(autonomous, before.autonomous)))
      occasion = "change";
    if (this.stop !== undefined && (before.pad || !allZero(before.autonomous))) {
      occasion = "stop";
      this.#lastStop = this.#gate.stop;
    }
    const command = this.#pacer.offer(wanted, occasion, now);
    const { emergencyStop, reset } = this.#due;
    this.#due = { emergencyStop: false, reset: false };
    return {
      command,
      emergencyStop: emergencyStop || (command !== undefined && this.#downstream.unconfirmed),
      reset,
      ping: this.#roundTrips.takePing(now),
    };
  }

  /** All that it remembers. A replay starts from this, so whatever is added to a controller belongs in it. */
  save(): ControllerState {
    return {
      gate: this.#gate.save(),
      roundTrips: this.#roundTrips.save(),
      law: this.#law.save(),
      autonomy: this.#autonomy.save(),
      pacer: this.#pacer.save(),
      downstream: this.#downstream.save(),
      heard: Array.from(this.#heard, ([id, heard]) => ({ id, ...heard })),
      lastSender: this.#lastSender,
      attendedUntil: this.#attendedUntil,
      hold: this.#hold,
      lastStop: this.#lastStop,
      shuttingDown: this.#shuttingDown,
      due: { ...this.#due },
      stepped: this.#stepped,
    };
  }

  /** Only into one that is new. */
  restore(state: ControllerState): void {
    this.#gate.restore(state.gate);
    this.#roundTrips.restore(state.roundTrips);
    this.#law.restore(state.law);
    this.#autonomy.restore(state.autonomy);
    this.#pacer.restore(state.pacer);
    this.#downstream.restore(state.downstream);
    for (const { id, ...heard } of state.heard) this.#heard.set(id, heard);
    this.#lastSender = state.lastSender;
    this.#attendedUntil = state.attendedUntil;
    this.#hold = state.hold;
    this.#lastStop = state.lastStop;
    this.#shuttingDown = state.shuttingDown;
    this.#due = { ...state.due };
    const { at, pad, autonomous } = state.stepped;
    this.#stepped = { at, pad, autonomous: firstFour(autonomous) ?? ZEROS };
  }

  /** Applies every stop that is due. Events call it first: a frozen process sees its messages before its timer. */
  #advance(now: number): void {
    const gate = this.#gate;
    gate.advance(now);
    const doubt = gate.current && this.#roundTrips.judge(gate.current.sender, now);
    if (doubt) gate.close(doubt === "unmeasured" ? "pings unanswered" : doubt);
    if (gate.stop && this.#parameters.require_operator) this.#autonomy.enabled = false;
    if (now >= this.#autonomy.expiresAt) this.#halt(this.stop ?? "cmd_vel timed out");
    this.#holdFor(this.#obstacle(now));
    if (this.#hold || (gate.stop && this.#parameters.require_operator)) this.#autonomy.enabled = false;
  }

  /** A stop that is not about contact with the operator, and so always ends `cmd_vel` too. */
  #halt(reason: string): void {
    this.#gate.close(reason);
    this.#autonomy.enabled = false;
  }

  /** What keeps the rover from arming, whatever the operator does with the sticks. */
  #obstacle(now: number): string | undefined {
    if (this.#shuttingDown) return "shutting down";
    if (this.#problem !== undefined) return "bad parameter";
    if (this.#downstream.emergencyStop) return EMERGENCY_STOP;
    if (this.#downstream.presence(now) === "silent") return "firmware silent";
    const stop = this.#downstream.status?.stop;
    if (!stop) return undefined;
    return stop === RELEASED ? stop : `firmware: ${stop}`;
  }

  #holdFor(reason: string | undefined): void {
    const gate = this.#gate;
    if (reason === this.#hold?.reason) return;
    if (this.#hold) {
      gate.release(this.#hold.reason);
      gate.close(this.#hold.afterwards);
    }
    this.#hold = undefined;
    if (!reason) return;
    const afterwards = reason === FIRMWARE_STARTING ? (gate.stop ?? reason) : reason;
    this.#hold = { reason, afterwards: reason === EMERGENCY_STOP ? RELEASED : afterwards };
    gate.hold(reason);
  }
}
