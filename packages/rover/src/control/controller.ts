import { OperatorGate, type Origin, RoundTrips, type Verdict } from "@bogie/safety";
import type { ControllerParameters } from "../parameters.ts";
import type { ControllerState, FirmwareReport } from "../trace/state.ts";
import { loadEngagement, storeEngagement } from "../trace/stored-engagement.ts";
import { allZero, type Four, firstFour, sameFour, ZEROS } from "../wheels.ts";
import { CmdVel, type Velocity } from "./cmd-vel.ts";
import { ControlLaw, type DriveCommand } from "./control-law.ts";
import type { ControlStatus } from "./control-status.ts";
import {
  type Engagement,
  type EngagementEvent,
  type EngagementRules,
  INITIAL_ENGAGEMENT,
  isArmed,
  isAutonomous,
  stopReason,
  transition,
} from "./engagement.ts";
import { FirmwareMonitor } from "./firmware-monitor.ts";
import { InputHistory } from "./input-history.ts";
import { Pacer, type PublishReason } from "./pacer.ts";
import {
  classifyPad,
  hasValidSticks,
  isNeutral,
  overridesAutonomy,
  type Pad,
  sameDrivingInput,
} from "./pad.ts";
import { parseStop, type StopReason, stopText } from "./stop-reason.ts";

/** How long a sender must be neutral before it may drive. */
const ARMING_MS = 500;
/** A step in which X or O changes lasts at least this long. Otherwise its command could round to the previous one. */
const MIN_THROTTLE_STEP_MS = 5;
/** The only reason that the gate is given. The gate picks the driver, and the engagement knows why there is none. */
const DISENGAGED = "disengaged";
// These two are dispatched for most messages, so they are made once.
const UNBLOCK: EngagementEvent = { kind: "unblock" };
const OVERRIDE: EngagementEvent = { kind: "override" };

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

/** What one step acted on: the driver's pad, and the speeds from `cmd_vel`. */
interface StepInput {
  readonly at: number;
  readonly pad: Pad | undefined;
  readonly autonomous: Four;
}

/**
 * All that the control service decides: who drives, when to stop, and what to publish. It turns what it hears into
 * events for the table in engagement.ts. Call `step` after each event, and at `wakeAt`. Times are monotonic
 * milliseconds.
 */
export class Controller {
  readonly #parameters: ControllerParameters;
  readonly #rules: EngagementRules;
  readonly #problem: string | undefined;
  readonly #gate: OperatorGate<Pad, typeof DISENGAGED>;
  readonly #history: InputHistory;
  readonly #roundTrips: RoundTrips;
  readonly #law: ControlLaw;
  readonly #cmdVel: CmdVel;
  readonly #pacer: Pacer;
  readonly #firmware = new FirmwareMonitor();
  /** Only `#dispatch` changes it, and `restore` loads it. */
  #engagement: Engagement = INITIAL_ENGAGEMENT;
  #lastStop: StopReason | undefined;
  #shuttingDown = false;
  /** Requests that the next step will output. */
  #pending = { emergencyStop: false, reset: false };
  #lastStep: StepInput;

  /** With a `problem` in the parameters, it never arms. */
  constructor(parameters: ControllerParameters, now: number, problem?: string) {
    const timeoutMs = parameters.input_timeout * 1000;
    this.#parameters = parameters;
    this.#rules = { requireOperator: parameters.require_operator };
    this.#problem = problem;
    this.#gate = new OperatorGate({
      timeoutMs,
      armingMs: ARMING_MS,
      classify: (pad) => classifyPad(pad, parameters.deadzone),
    });
    this.#history = new InputHistory(timeoutMs);
    this.#roundTrips = new RoundTrips(timeoutMs);
    this.#law = new ControlLaw(parameters);
    this.#cmdVel = new CmdVel(parameters);
    this.#pacer = new Pacer(parameters.publish_rate, now);
    this.#lastStep = { at: now, pad: undefined, autonomous: ZEROS };
    this.#applyDueStops(now);
  }

  get wakeAt(): number {
    return Math.min(this.#pacer.dueAt, this.#gate.expiresAt, this.#cmdVel.expiresAt);
  }

  /** Why it commands zero, as users see it; undefined while the rover may move. */
  get stop(): string | undefined {
    const reason = stopReason(this.#engagement);
    return reason && stopText(reason);
  }

  /** The status's `driver` is the sender's id, which the caller may replace with a node's name. */
  status(now: number): ControlStatus {
    const driver = this.#gate.current?.sender;
    const sender = driver ?? this.#history.lastSender ?? "";
    return {
      stop: this.stop ?? null,
      detail: this.#problem ?? null,
      blocked: this.#engagement.kind === "blocked",
      lastStop: this.#lastStop ? stopText(this.#lastStop) : null,
      driver: driver ?? null,
      gear: this.#law.gear,
      mode: this.#law.mode,
      autonomous: isAutonomous(this.#engagement),
      linkAgeMs: roundOrNull(this.#history.ageMs(sender, now)),
      roundTripMs: roundOrNull(this.#roundTrips.roundTripMs(sender)),
      emergencyStop: this.#firmware.emergencyStop,
      firmware: this.#firmware.presence(now),
      faults: this.#firmware.faults,
    };
  }

  /** A gamepad message. */
  input(pad: Pad, origin: Origin, now: number): void {
    // Select counts from any sender, however stale or invalid its message is.
    if (pad.select_button) {
      this.#firmware.requestEmergencyStop(now);
      this.#pending.emergencyStop = true;
    }
    this.#applyDueStops(now);

    // A button that is already down in a sender's first message is not a press.
    const previous = this.#history.latestPad(origin.sender) ?? pad;
    const verdict = this.#passThroughGate(pad, previous, origin, now);
    this.#history.record(origin.sender, pad, this.#gate.ageOf(origin.sender), now);
    this.#switchAutonomy(pad, previous, verdict);
    this.#resetOnStart(pad, previous, verdict);
  }

  /** A Bogie sender's announcement, with the time of our ping if it answers one. */
  pong(sender: string, pingSentMs: number | undefined, now: number): void {
    this.#roundTrips.announce(sender, pingSentMs, now);
  }

  /** The sender says that its input has ended. This stops the rover only if that sender is the driver. */
  letGo(sender: string, now: number): void {
    this.#applyDueStops(now);
    if (this.#gate.current?.sender === sender) this.#disarm({ kind: "operatorLost", reason: "driverLetGo" });
  }

  /** A `cmd_vel` message. */
  velocity(velocity: Velocity, origin: Origin, now: number): void {
    this.#applyDueStops(now);
    // The sender's clock is learned even while `cmd_vel` is disabled, so that a backlog from that time shows as stale.
    const ageMs = this.#cmdVel.observe(origin, now);
    if (!isAutonomous(this.#engagement)) return;
    const reason = this.#cmdVel.command(velocity, origin.sender, ageMs, now);
    if (reason) this.#disarm({ kind: "fault", reason });
  }

  /** Enables `cmd_vel` without a pad, where no operator is required. Returns the reason if it cannot. */
  enableAutonomy(now: number): string | undefined {
    this.#applyDueStops(now);
    if (this.#rules.requireOperator) return "an operator is required";
    const pad = this.#driverPad;
    if (pad && overridesAutonomy(pad, this.#parameters.deadzone)) return "an operator is driving";
    this.#dispatch({ kind: "enableRequested" });
    return this.stop;
  }

  /**
   * Control stops whenever the firmware has. The firmware re-arms on any command of zero, so control must not send a
   * speed again until the operator has been at neutral.
   */
  firmwareStatus(status: FirmwareReport, sender: string, now: number): void {
    const reason = this.#firmware.report(status, sender, now);
    if (reason) this.#disarm({ kind: "fault", reason });
  }

  /** Someone else has published `true` on `emergency_stop`. */
  emergencyStop(now: number): void {
    this.#firmware.requestEmergencyStop(now);
  }

  /** Releases the emergency stop, if control holds it alone because no Bogie firmware has been heard. */
  releaseOwnLatch(): void {
    if (!this.#firmware.hasHeardFirmware) this.#firmware.requestReset();
  }

  resetEnded(): void {
    this.#firmware.endReset();
  }

  shutDown(): void {
    this.#shuttingDown = true;
  }

  step(now: number): ControlOutput {
    this.#applyDueStops(now);
    const previous = this.#lastStep;
    const pad = this.#driverPad;
    // The law runs first, as it may change the gear that limits `cmd_vel`.
    let wanted = this.#law.step(pad, stepSeconds(previous, pad, now));
    const autonomous = this.#cmdVel.speeds(this.#law.limit);
    if (!allZero(autonomous)) wanted = { ...wanted, speeds: autonomous, angles: this.#law.straighten() };
    this.#lastStep = { at: now, pad, autonomous };

    const publishReason = this.#publishReason(previous, this.#lastStep);
    if (publishReason === "stop") this.#lastStop = stopReason(this.#engagement);
    const command = this.#pacer.offer(wanted, publishReason, now);

    const { emergencyStop, reset } = this.#pending;
    this.#pending = { emergencyStop: false, reset: false };
    const repeatsEmergencyStop = command !== undefined && this.#firmware.stopUnconfirmed;
    const ping = this.#roundTrips.takePing(now);
    return { command, emergencyStop: emergencyStop || repeatsEmergencyStop, reset, ping };
  }

  /** All that it remembers, in the trace's format. A replay starts from this, so any new state belongs in it. */
  save(): ControllerState {
    const { gateStop, autonomyEnabled, hold } = storeEngagement(this.#engagement);
    return {
      gate: { ...this.#gate.save(), stop: gateStop, holds: hold ? [hold.reason] : [] },
      roundTrips: this.#roundTrips.save(),
      law: this.#law.save(),
      autonomy: { enabled: autonomyEnabled, ...this.#cmdVel.save() },
      pacer: this.#pacer.save(),
      downstream: this.#firmware.save(),
      ...this.#history.save(),
      hold,
      lastStop: this.#lastStop && stopText(this.#lastStop),
      shuttingDown: this.#shuttingDown,
      due: { ...this.#pending },
      stepped: this.#lastStep,
    };
  }

  /** Call this only on a new controller, as it does not forget the senders that it knows. */
  restore(state: ControllerState): void {
    this.#engagement = loadEngagement(state);
    this.#gate.restore({
      ...state.gate,
      stop: isArmed(this.#engagement) ? undefined : DISENGAGED,
      holds: state.hold ? [DISENGAGED] : [],
    });
    this.#roundTrips.restore(state.roundTrips);
    this.#law.restore(state.law);
    this.#cmdVel.restore(state.autonomy);
    this.#pacer.restore(state.pacer);
    this.#firmware.restore(state.downstream);
    this.#history.restore(state);
    this.#lastStop = state.lastStop === undefined ? undefined : parseStop(state.lastStop);
    this.#shuttingDown = state.shuttingDown;
    this.#pending = { ...state.due };
    const { at, pad, autonomous } = state.stepped;
    this.#lastStep = { at, pad, autonomous: firstFour(autonomous) ?? ZEROS };
  }

  /** A pad can move the rover only if both the gate and the engagement allow it. */
  get #driverPad(): Pad | undefined {
    return isArmed(this.#engagement) ? this.#gate.current?.input : undefined;
  }

  #dispatch(event: EngagementEvent): void {
    this.#engagement = transition(this.#engagement, event, this.#rules);
    if (!isAutonomous(this.#engagement)) this.#cmdVel.clear();
  }

  /** Dispatches an event after which every sender must arm again. */
  #disarm(event: EngagementEvent<"operatorLost" | "fault">): void {
    this.#gate.close(DISENGAGED);
    this.#dispatch(event);
  }

  /** Events call this first, because a process that was frozen sees its messages before its timer fires. */
  #applyDueStops(now: number): void {
    const lost = this.#driverProblem(now);
    if (lost) this.#disarm({ kind: "operatorLost", reason: lost });
    // The table never enters this state under these rules, but a replay with changed parameters can start in it.
    if (this.#rules.requireOperator && this.#engagement.kind === "unattended") this.#dispatch(OVERRIDE);
    if (now >= this.#cmdVel.expiresAt) this.#disarm({ kind: "fault", reason: "cmdVelTimedOut" });

    const blocker = this.#blocker(now);
    if (blocker) {
      this.#gate.hold(DISENGAGED);
      this.#dispatch({ kind: "block", reason: blocker });
    } else {
      this.#gate.release(DISENGAGED);
      this.#dispatch(UNBLOCK);
    }
  }

  /** Why the driver, if there is one, no longer counts as in contact. */
  #driverProblem(now: number): StopReason | undefined {
    const { current, expiresAt } = this.#gate;
    if (!current) return undefined;
    if (now >= expiresAt) return "inputTimedOut";
    const linkProblem = this.#roundTrips.judge(current.sender, now);
    return linkProblem === "unmeasured" ? "pingsUnanswered" : linkProblem;
  }

  /** The most important cause that keeps the rover from arming, whatever the operator does with the sticks. */
  #blocker(now: number): StopReason | undefined {
    if (this.#shuttingDown) return "shuttingDown";
    if (this.#problem !== undefined) return "badParameter";
    return this.#firmware.blocker(now);
  }

  /** Gives the gate a message, and tells the engagement if that gained or lost a driver. */
  #passThroughGate(pad: Pad, previous: Pad, origin: Origin, now: number): Verdict {
    const previousDriver = this.#gate.current?.sender;
    this.#roundTrips.noteInput(origin.sender, now);
    const linkProblem = this.#roundTrips.judge(origin.sender, now);
    const verdict = this.#gate.input(pad, origin, now, linkProblem ? DISENGAGED : undefined);

    if (verdict === "accepted" && origin.sender !== previousDriver) {
      this.#law.handOver(previous);
      this.#dispatch({ kind: "newDriver" });
    }
    // A sender that is only waiting for its first ping must not replace the reason for a stop.
    if (verdict === "refused" && !this.#gate.current && linkProblem !== "unmeasured") {
      const inputProblem = hasValidSticks(pad) ? "staleInput" : "invalidInput";
      this.#dispatch({ kind: "operatorLost", reason: linkProblem ?? inputProblem });
    }
    return verdict;
  }

  /** Any sender can end autonomous driving, and that outranks Home. Only the driver's Home can start it. */
  #switchAutonomy(pad: Pad, previous: Pad, verdict: Verdict): void {
    if (overridesAutonomy(pad, this.#parameters.deadzone) || !hasValidSticks(pad)) {
      this.#dispatch(OVERRIDE);
    } else if (pad.home_button && !previous.home_button) {
      this.#dispatch(verdict === "accepted" ? { kind: "homePressed" } : OVERRIDE);
    }
  }

  /** A fresh press of Start, at neutral and without Select, asks to release the emergency stop. */
  #resetOnStart(pad: Pad, previous: Pad, verdict: Verdict): void {
    const isPressed = pad.start_button && !previous.start_button && !pad.select_button;
    if (!isPressed || verdict === "refused" || !isNeutral(pad, this.#parameters.deadzone)) return;
    if (!this.#pending.reset) this.#pending.reset = this.#firmware.requestReset();
  }

  #publishReason(previous: StepInput, current: StepInput): PublishReason {
    const wasDriven = previous.pad !== undefined || !allZero(previous.autonomous);
    if (wasDriven && stopReason(this.#engagement)) return "stop";
    if (!sameFour(current.autonomous, previous.autonomous)) return "change";
    if (current.pad && !sameDrivingInput(current.pad, previous.pad)) return "change";
    return this.#history.isActive(current.at) || isAutonomous(this.#engagement) ? "periodic" : "idle";
  }
}

/** How far to advance the control law. */
function stepSeconds(previous: StepInput, pad: Pad | undefined, now: number): number {
  const throttleChanged =
    pad?.x_button !== previous.pad?.x_button || pad?.o_button !== previous.pad?.o_button;
  const shortestMs = throttleChanged ? MIN_THROTTLE_STEP_MS : 0;
  return Math.max(now - previous.at, shortestMs) / 1000;
}

function roundOrNull(ms: number | undefined): number | null {
  return ms === undefined ? null : Math.round(ms);
}
