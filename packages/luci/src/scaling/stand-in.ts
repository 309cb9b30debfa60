import { type LuciJoystickScaling, LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import type { OperatorGate, Origin } from "@bogie/safety";
import { CENTRED, isWithinRange, type Stick, scaleJoystick } from "../scale.ts";
import { describeSource, InputSource, isRemote, type RemoteSource, sourceService } from "../sources.ts";
import { ALL_LIMIT_FIELDS } from "../zones.ts";
import { EffectiveLimits } from "./effective-limits.ts";
import {
  describeBlockedMotion,
  InputProblems,
  joinSentences,
  LIMITS_ADVICE,
  REMOTE_ADVICE,
  RIDER_ADVICE,
} from "./explanation.ts";
import { createRiderGate, isCentred, RemoteGate, type RiderStop } from "./gates.ts";
import type { ScalerParameters } from "./parameters.ts";
import type { ScalingStatus } from "./status.ts";

/**
 * How long one press of the override button raises the limits. The button is reported only when it changes, so
 * without this bound a lost message about its release would raise them for ever.
 */
const MAX_OVERRIDE_MS = 5000;

/** Why control went back from a remote client to the rider. */
type Handback = "removed" | "client fell silent" | "rider took over" | "override button";

interface InputStop {
  readonly reason: string;
  readonly advice: string;
}

/**
 * Does what LUCI's own node does: it decides which source drives, and limits that source's stick. Times are monotonic
 * milliseconds.
 */
export class StandIn {
  readonly limits: EffectiveLimits;
  readonly problems: InputProblems = new InputProblems();
  readonly #parameters: ScalerParameters;
  readonly #riderGate: OperatorGate<Stick, RiderStop>;
  readonly #remoteGate: RemoteGate;
  #remoteSource: RemoteSource | undefined;
  #handBackAt = Number.POSITIVE_INFINITY;
  #lastHandback: Handback | undefined;
  #buttonPressedAt: number | undefined;

  constructor(parameters: ScalerParameters) {
    this.#parameters = parameters;
    this.limits = new EffectiveLimits(parameters);
    this.#riderGate = createRiderGate(parameters);
    this.#remoteGate = new RemoteGate(parameters);
  }

  /** When an input, the limits or the remote source next expires. Call `output` then. */
  get wakeAt(): number {
    return Math.min(
      this.#riderGate.expiresAt,
      this.#remoteGate.expiresAt,
      this.limits.expiresAt,
      this.#handBackAt,
    );
  }

  get #activeSource(): number {
    return this.#remoteSource ?? this.#parameters.default_source;
  }

  /** The 1.4 messages have no `input_source`, and a drive mode selects who drives. */
  get #isOldApi(): boolean {
    return this.#parameters.api === "1.4";
  }

  /** From `luci/joystick_position`. Returns whether this message drives the chair. */
  stick(stick: Stick, origin: Origin, now: number): boolean {
    this.#advance(now);
    const { default_source, deadzone, rider_takeover } = this.#parameters;
    // A takeover only stops the remote client, so even a stale message, or one with another source, may cause it.
    const mayTakeOver = rider_takeover && !this.#isOldApi && this.#remoteSource === InputSource.SharedRemote;
    if (mayTakeOver && !isCentred(stick, deadzone)) this.#handBack("rider took over");
    if (this.#isOldApi || stick.input_source === default_source) {
      // The gate follows the rider's stick even while a remote source drives.
      const verdict = this.#riderGate.input(stick, origin, now);
      return verdict === "accepted" && this.#remoteSource === undefined;
    }
    if (this.#remoteSource === undefined && !isCentred(stick, deadzone)) {
      this.problems.reportIgnored(this.#describeMismatch("luci/joystick_position", stick), now);
    }
    return false;
  }

  /** From `luci/remote_joystick`. Returns whether this message drives the chair. */
  command(command: Stick, origin: Origin, now: number): boolean {
    this.#advance(now);
    const isFromActiveSource = this.#isOldApi
      ? this.#remoteSource !== undefined
      : command.input_source === this.#activeSource;
    if (!isFromActiveSource) {
      this.problems.reportIgnored(this.#describeIgnoredCommand(command), now);
      return false;
    }
    if (this.#activeSource === InputSource.ChairPhysical) {
      this.problems.reportIgnored(
        "luci/remote_joystick cannot speak for the rider's stick, ChairPhysical (4)",
        now,
      );
      return false;
    }
    // A default source such as ChairVirtual may use this topic too, and must arm as the rider does.
    if (this.#remoteSource === undefined) return this.#riderGate.input(command, origin, now) === "accepted";
    if (this.#remoteGate.command(command, origin, now) === "accepted") {
      this.#handBackAt = now + this.#parameters.remote_timeout * 1000;
      return true;
    }
    if (!this.#remoteGate.current) {
      // The gate is closed, and its own stop reason explains that.
      this.problems.ignoredCount++;
    } else if (isWithinRange(command)) {
      this.problems.reportIgnored("Two clients send commands, and the first drives", now);
    } else {
      this.problems.reportIgnored("A second client sent an axis beyond ±100", now);
    }
    return false;
  }

  /** The source that was set last is the active one. */
  setSource(source: RemoteSource, now: number): void {
    this.#advance(now);
    if (this.#buttonPressedAt !== undefined) {
      this.problems.reportIgnored(
        `${describeSource(source)} cannot be set while the override button is pressed`,
        now,
      );
      return;
    }
    if (source !== this.#remoteSource || !this.#remoteGate.current) this.#remoteGate.forgetClients();
    // Only commands postpone the handback. Otherwise repeated calls alone could keep the rider's stick disabled.
    this.#handBackAt = Math.min(this.#handBackAt, now + this.#parameters.remote_timeout * 1000);
    this.#remoteSource = source;
    this.problems.clear();
  }

  removeSource(source: RemoteSource): void {
    if (source === this.#remoteSource) this.#handBack("removed");
  }

  /** From `luci/drive_mode`, which selects the source with the 1.4 messages. ENGAGED stands for SharedRemote. */
  driveMode(mode: number, now: number): void {
    this.#advance(now);
    if (mode === LuciDriveMode.AUTO || mode === LuciDriveMode.ENGAGED) {
      const source = mode === LuciDriveMode.AUTO ? InputSource.AutonomousRemote : InputSource.SharedRemote;
      if (source !== this.#remoteSource) this.setSource(source, now);
      return;
    }
    this.#handBack("removed");
    if (mode !== LuciDriveMode.USER)
      this.problems.reportIgnored(`Drive mode ${mode} is unknown, and taken as USER`, now);
  }

  button(isPressed: boolean, now: number): void {
    if (isPressed) {
      this.#buttonPressedAt ??= now;
      this.#handBack("override button");
    } else {
      this.#buttonPressedAt = undefined;
    }
  }

  output(now: number): LuciJoystickScaling {
    this.#advance(now);
    return scaleJoystick(
      { ...this.#requestedStick(), input_source: this.#activeSource },
      this.#currentLimits(now),
      this.#parameters,
    );
  }

  status(now: number): ScalingStatus {
    const output = this.output(now);
    const limitsStop = this.#currentLimits(now) ? undefined : this.limits.stop;
    const inputStop = this.#inputStop();
    return {
      source: this.#describeActiveSource(),
      stop: inputStop?.reason ?? limitsStop ?? null,
      explanation: joinSentences(
        this.problems.latest(now),
        inputStop?.advice,
        limitsStop ? LIMITS_ADVICE[limitsStop] : describeBlockedMotion(this.#requestedStick(), output),
      ),
      lastHandback: this.#lastHandback ?? null,
      ignoredCount: this.problems.ignoredCount,
    };
  }

  #advance(now: number): void {
    for (const part of [this.#riderGate, this.#remoteGate, this.limits]) part.advance(now);
    if (now >= this.#handBackAt) this.#handBack("client fell silent");
  }

  #handBack(reason: Handback): void {
    if (this.#remoteSource === undefined) return;
    this.#remoteSource = undefined;
    this.#handBackAt = Number.POSITIVE_INFINITY;
    this.#lastHandback = reason;
    this.#remoteGate.close("no command yet");
    // A rider who takes over has moved the stick on purpose, and drives at once. In the other cases the rider may be
    // leaning on a stick that had no effect, so it must be centred first.
    if (reason !== "rider took over") this.#riderGate.close("control handed back");
  }

  /** Why the active source's input is not acted on, if it is not. */
  #inputStop(): InputStop | undefined {
    if (this.#remoteSource === undefined) return this.#riderStop();
    const remoteStop = this.#remoteGate.stop;
    if (remoteStop) return { reason: remoteStop, advice: REMOTE_ADVICE[remoteStop] };
    const isEngagedMode = this.#isOldApi && this.#remoteSource === InputSource.SharedRemote;
    return isEngagedMode ? this.#engagedModeStop() : undefined;
  }

  #riderStop(): InputStop | undefined {
    const { stop } = this.#riderGate;
    return stop ? { reason: stop, advice: RIDER_ADVICE[stop] } : undefined;
  }

  /** In ENGAGED mode the client drives only while the rider holds the stick forward. */
  #engagedModeStop(): InputStop | undefined {
    const riderStop = this.#riderStop();
    if (riderStop) return riderStop;
    const forward = this.#riderGate.current?.input.forward_back ?? 0;
    if (forward > this.#parameters.deadzone) return undefined;
    return { reason: "not engaged", advice: "In ENGAGED mode the rider must hold the stick forward" };
  }

  #requestedStick(): Stick {
    if (this.#inputStop()) return CENTRED;
    const gate = this.#remoteSource === undefined ? this.#riderGate : this.#remoteGate;
    return gate.current?.input ?? CENTRED;
  }

  /** The limits, raised to `override_limit` while the override button is held. Undefined if none can be used. */
  #currentLimits(now: number): LuciZoneScaling | undefined {
    const { values, stop } = this.limits;
    const { override_limit } = this.#parameters;
    const pressedAt = this.#buttonPressedAt;
    const isOverridden = override_limit > 0 && pressedAt !== undefined && now - pressedAt < MAX_OVERRIDE_MS;
    if (!isOverridden) return stop ? undefined : values;
    const raised = LuciZoneScaling.create();
    for (const field of ALL_LIMIT_FIELDS) raised[field] = Math.max(values[field], override_limit);
    return raised;
  }

  #describeActiveSource(): string {
    if (!this.#isOldApi) return describeSource(this.#activeSource);
    if (this.#remoteSource === undefined) return "USER";
    return this.#remoteSource === InputSource.SharedRemote ? "ENGAGED" : "AUTO";
  }

  #describeMismatch(topic: string, { input_source = InputSource.ChairPhysical }: Stick): string {
    return `${topic} is ignored: its input_source is ${describeSource(input_source)}, but ${this.#describeActiveSource()} is active`;
  }

  #describeIgnoredCommand(command: Stick): string {
    if (this.#isOldApi)
      return "luci/remote_joystick is ignored in USER mode. Publish AUTO or ENGAGED on luci/drive_mode";
    const mismatch = this.#describeMismatch("luci/remote_joystick", command);
    if (!isRemote(command.input_source)) return mismatch;
    // If the client did not remove its source itself, tell it what did.
    const handback = this.#remoteSource === undefined ? this.#lastHandback : undefined;
    const cause = handback !== undefined && handback !== "removed" ? ` (${handback})` : "";
    return `${mismatch}${cause}. Call ${sourceService("set", command.input_source)}`;
  }
}
