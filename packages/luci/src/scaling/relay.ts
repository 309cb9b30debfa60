import type { LuciJoystick, LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import type { Origin } from "@bogie/safety";
import { CENTRED, type Stick, scaleJoystick } from "../scale.ts";
import { describeSource, InputSource, isRemote, type RemoteSource, sourceService } from "../sources.ts";
import { blockedAdvice, Complaints, LIMITS_ADVICE, REMOTE_ADVICE, sentences } from "./explanation.ts";
import { isCentred, RemoteGate, type RemoteStop } from "./gates.ts";
import { LimitsInForce } from "./limits-in-force.ts";
import type { ScalerParameters } from "./parameters.ts";
import type { ScalingStatus } from "./status.ts";

type Intervention = Exclude<RemoteStop, "no command yet">;

/**
 * Limits a client's requests on their way to a real chair, and says when the chair's remote sources must be
 * removed, which the chair never does by itself. Times are monotonic milliseconds.
 */
export class Relay {
  readonly limits: LimitsInForce;
  readonly complaints: Complaints = new Complaints();
  readonly #parameters: ScalerParameters;
  readonly #gate: RemoteGate;
  /** That of the last request acted on, until the chair has confirmed its removal. */
  #source: RemoteSource | undefined;
  /** Infinite while no source can be set, as far as is known. */
  #releaseAt: number;
  /** The rider's wish holds until the chair has confirmed it, whatever the client sends meanwhile. */
  #intervention: Intervention | undefined;
  #lastHandback: string | undefined;
  #chairSource: number | undefined;
  #deflectedUntil = 0;
  #isPressed = false;

  constructor(parameters: ScalerParameters, now: number) {
    this.#parameters = parameters;
    this.limits = new LimitsInForce(parameters);
    this.#gate = new RemoteGate(parameters);
    // A run before this one may have been killed with a source set.
    this.#releaseAt = this.#patienceFrom(now);
  }

  /** The next moment at which something lapses. */
  get wakeAt(): number {
    return Math.min(this.#gate.expiresAt, this.limits.expiresAt);
  }

  /** From `luci/remote_request`. */
  request(request: Stick, origin: Origin, now: number): void {
    const source = this.#parameters.api === "1.4" ? InputSource.AutonomousRemote : request.input_source;
    // Even a client whose requests are refused has probably set its source.
    this.#expectSource(now);
    if (!isRemote(source)) {
      const given = describeSource(source ?? InputSource.ChairPhysical);
      this.complaints.add(
        `luci/remote_request is ignored: its input_source is ${given}, and not 1 or 5`,
        now,
      );
      return;
    }
    const distrust = this.#intervention ?? this.#riderWish(source, now);
    if (this.#gate.command(request, origin, now, distrust) === "accepted") {
      this.#source = source;
      this.#releaseAt = this.#patienceFrom(now);
    } else if (distrust) {
      this.complaints.count++;
      // The chair may have the source set anew, while the rider still objects.
      if (this.#chairSource === source) this.#intervene(distrust, now);
    } else if (this.#gate.current)
      this.complaints.add("Two clients send requests, and the first drives", now);
    else this.complaints.count++;
  }

  /** From the chair's `luci/joystick_position`. */
  stick(stick: Stick, now: number): void {
    const { deadzone, input_timeout } = this.#parameters;
    this.#deflectedUntil = isCentred(stick, deadzone) ? 0 : now + input_timeout * 1000;
    const wish = this.#source && this.#riderWish(this.#source, now);
    if (wish) this.#intervene(wish, now);
  }

  button(isPressed: boolean, now: number): void {
    this.#isPressed = isPressed;
    if (isPressed) this.#intervene("override button", now);
  }

  /** From the chair's `luci/joystick_scaling`. Its services answer alike on failure, so this is the real proof. */
  chairReports(source: number, now: number): void {
    this.#chairSource = source;
    if (isRemote(source)) this.#expectSource(now);
  }

  /** Whether the chair's remote sources must be removed. It stays true until `released`. */
  owesRelease(now: number): boolean {
    return now >= this.#releaseAt;
  }

  /** The chair has answered a removal. */
  released(now: number): void {
    if (!this.owesRelease(now)) return;
    if (this.#source) this.#lastHandback = this.#intervention ?? "client fell silent";
    this.#source = undefined;
    this.#intervention = undefined;
    this.#releaseAt = Number.POSITIVE_INFINITY;
  }

  /** What to send on `luci/remote_joystick`: zeros after a stop, and nothing once the source is removed. */
  output(now: number): LuciJoystick | undefined {
    const { forward_back, left_right, joystick_zone } = this.#scaled(now);
    return this.#source && { forward_back, left_right, joystick_zone, input_source: this.#source };
  }

  status(now: number): ScalingStatus {
    const blocked = blockedAdvice(this.#gate.current?.input ?? CENTRED, this.#scaled(now));
    const [stop, limitsStop, chairSource] = [this.#gate.stop, this.limits.stop, this.#chairSource];
    const isUnset = !stop && chairSource !== undefined && chairSource !== this.#source;
    return {
      source: chairSource === undefined ? null : describeSource(chairSource),
      stop: stop ?? limitsStop ?? null,
      explanation: sentences(
        this.complaints.latest(now),
        stop && REMOTE_ADVICE[stop],
        limitsStop ? LIMITS_ADVICE[limitsStop] : blocked,
        isUnset && this.#source
          ? `The chair's active source is ${describeSource(chairSource)}. Call ${sourceService("set", this.#source)}`
          : undefined,
      ),
      lastHandback: this.#lastHandback ?? null,
      ignoredCount: this.complaints.count,
    };
  }

  #scaled(now: number): LuciJoystickScaling {
    this.#gate.advance(now);
    this.limits.advance(now);
    return scaleJoystick(this.#gate.current?.input ?? CENTRED, this.limits.values, this.#parameters);
  }

  #riderWish(source: RemoteSource, now: number): Intervention | undefined {
    if (this.#isPressed) return "override button";
    const mayTakeOver = this.#parameters.rider_takeover && source === InputSource.SharedRemote;
    return mayTakeOver && now < this.#deflectedUntil ? "rider took over" : undefined;
  }

  #intervene(reason: Intervention, now: number): void {
    this.#gate.close(reason);
    this.#intervention = reason;
    this.#releaseAt = Math.min(this.#releaseAt, now);
  }

  #expectSource(now: number): void {
    this.#releaseAt = Math.min(this.#releaseAt, this.#patienceFrom(now));
  }

  #patienceFrom(now: number): number {
    return now + this.#parameters.remote_timeout * 1000;
  }
}
