import type { LuciJoystick, LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import type { Origin } from "@bogie/safety";
import { CENTRED, type Stick, scaleJoystick } from "../scale.ts";
import { describeSource, InputSource, isRemote, type RemoteSource, sourceService } from "../sources.ts";
import { EffectiveLimits } from "./effective-limits.ts";
import {
  describeBlockedMotion,
  InputProblems,
  joinSentences,
  LIMITS_ADVICE,
  REMOTE_ADVICE,
} from "./explanation.ts";
import { isCentred, RemoteGate, type RemoteStop } from "./gates.ts";
import type { ScalerParameters } from "./parameters.ts";
import type { ScalingStatus } from "./status.ts";

/** A way in which the rider takes the chair back. */
type Intervention = Exclude<RemoteStop, "no command yet">;

/**
 * Limits a client's requests on their way to a real chair, and says when the chair's remote sources must be
 * removed, which the chair never does by itself. Times are monotonic milliseconds.
 */
export class Relay {
  readonly limits: EffectiveLimits;
  readonly problems: InputProblems = new InputProblems();
  readonly #parameters: ScalerParameters;
  readonly #gate: RemoteGate;
  /** The source of the last accepted request. It is kept until the chair has confirmed its removal. */
  #source: RemoteSource | undefined;
  /** When the chair's remote sources must be removed. Infinite while nothing suggests that one is set. */
  #releaseAt: number;
  /** While this is set, every request is refused. Only the chair's confirmation of the release clears it. */
  #intervention: Intervention | undefined;
  #lastHandback: string | undefined;
  /** The active source, as the chair last reported it. */
  #chairSource: number | undefined;
  #stickDeflectedUntil = 0;
  #isButtonPressed = false;

  constructor(parameters: ScalerParameters, now: number) {
    this.#parameters = parameters;
    this.limits = new EffectiveLimits(parameters);
    this.#gate = new RemoteGate(parameters);
    // A run before this one may have been killed with a source set.
    this.#releaseAt = this.#remoteTimeoutFrom(now);
  }

  /** When the current request or the limits expire. Call `output` then. */
  get wakeAt(): number {
    return Math.min(this.#gate.expiresAt, this.limits.expiresAt);
  }

  /** From `luci/remote_request`. */
  request(request: Stick, origin: Origin, now: number): void {
    // The 1.4 messages name no source.
    const source = this.#parameters.api === "1.4" ? InputSource.AutonomousRemote : request.input_source;
    // Even a client whose requests are refused has probably set its source.
    this.#scheduleRelease(now);
    if (!isRemote(source)) {
      const given = describeSource(source ?? InputSource.ChairPhysical);
      this.problems.reportIgnored(
        `luci/remote_request is ignored: its input_source is ${given}, and not 1 or 5`,
        now,
      );
      return;
    }
    const refusal = this.#intervention ?? this.#findIntervention(source, now);
    if (this.#gate.command(request, origin, now, refusal) === "accepted") {
      this.#source = source;
      this.#releaseAt = this.#remoteTimeoutFrom(now);
    } else if (refusal) {
      this.problems.ignoredCount++;
      // The client may have set its source again while the rider is still intervening. Then remove it again.
      if (this.#chairSource === source) this.#intervene(refusal, now);
    } else if (this.#gate.current) {
      this.problems.reportIgnored("Two clients send requests, and the first drives", now);
    } else {
      // The gate is closed, and its own stop reason explains that.
      this.problems.ignoredCount++;
    }
  }

  /** From the chair's `luci/joystick_position`. */
  stick(stick: Stick, now: number): void {
    const { deadzone, input_timeout } = this.#parameters;
    this.#stickDeflectedUntil = isCentred(stick, deadzone) ? 0 : now + input_timeout * 1000;
    if (this.#source === undefined) return;
    const intervention = this.#findIntervention(this.#source, now);
    if (intervention) this.#intervene(intervention, now);
  }

  button(isPressed: boolean, now: number): void {
    this.#isButtonPressed = isPressed;
    if (isPressed) this.#intervene("override button", now);
  }

  /**
   * From the chair's `luci/joystick_scaling`. The chair's services give the same answer whether or not they worked, so
   * only this shows which source is active.
   */
  observeChairSource(source: number, now: number): void {
    this.#chairSource = source;
    if (isRemote(source)) this.#scheduleRelease(now);
  }

  /** Whether the chair's remote sources must be removed. It stays true until `confirmRelease`. */
  needsRelease(now: number): boolean {
    return now >= this.#releaseAt;
  }

  /** Call this when the chair has answered the removal. */
  confirmRelease(now: number): void {
    if (!this.needsRelease(now)) return;
    if (this.#source !== undefined) this.#lastHandback = this.#intervention ?? "client fell silent";
    this.#source = undefined;
    this.#intervention = undefined;
    this.#releaseAt = Number.POSITIVE_INFINITY;
  }

  /** What to send on `luci/remote_joystick`: zeros after a stop, and nothing once the source is removed. */
  output(now: number): LuciJoystick | undefined {
    const { forward_back, left_right, joystick_zone } = this.#scaled(now);
    if (this.#source === undefined) return undefined;
    return { forward_back, left_right, joystick_zone, input_source: this.#source };
  }

  status(now: number): ScalingStatus {
    const blocked = describeBlockedMotion(this.#gate.current?.input ?? CENTRED, this.#scaled(now));
    const inputStop = this.#gate.stop;
    const limitsStop = this.limits.stop;
    return {
      source: this.#chairSource === undefined ? null : describeSource(this.#chairSource),
      stop: inputStop ?? limitsStop ?? null,
      explanation: joinSentences(
        this.problems.latest(now),
        inputStop ? REMOTE_ADVICE[inputStop] : undefined,
        limitsStop ? LIMITS_ADVICE[limitsStop] : blocked,
        inputStop ? undefined : this.#describeInactiveSource(),
      ),
      lastHandback: this.#lastHandback ?? null,
      ignoredCount: this.problems.ignoredCount,
    };
  }

  /** Advice for a client that sends requests, but has not set its source on the chair. */
  #describeInactiveSource(): string | undefined {
    const active = this.#chairSource;
    if (active === undefined || this.#source === undefined || active === this.#source) return undefined;
    return `The chair's active source is ${describeSource(active)}. Call ${sourceService("set", this.#source)}`;
  }

  #scaled(now: number): LuciJoystickScaling {
    this.#gate.advance(now);
    this.limits.advance(now);
    return scaleJoystick(this.#gate.current?.input ?? CENTRED, this.limits.values, this.#parameters);
  }

  #findIntervention(source: RemoteSource, now: number): Intervention | undefined {
    if (this.#isButtonPressed) return "override button";
    const mayTakeOver = this.#parameters.rider_takeover && source === InputSource.SharedRemote;
    return mayTakeOver && now < this.#stickDeflectedUntil ? "rider took over" : undefined;
  }

  #intervene(reason: Intervention, now: number): void {
    this.#gate.close(reason);
    this.#intervention = reason;
    this.#releaseAt = Math.min(this.#releaseAt, now);
  }

  /** A remote source may be set, so it must be removed unless a request is accepted in time. */
  #scheduleRelease(now: number): void {
    this.#releaseAt = Math.min(this.#releaseAt, this.#remoteTimeoutFrom(now));
  }

  #remoteTimeoutFrom(now: number): number {
    return now + this.#parameters.remote_timeout * 1000;
  }
}
