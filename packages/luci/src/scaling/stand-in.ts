import { type LuciJoystickScaling, LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import type { OperatorGate, Origin } from "@bogie/safety";
import { CENTRED, isWithinThrow, type Stick, scaleJoystick } from "../scale.ts";
import { describeSource, InputSource, isRemote, type RemoteSource, sourceService } from "../sources.ts";
import { ALL_LIMIT_FIELDS } from "../zones.ts";
import {
  blockedAdvice,
  Complaints,
  LIMITS_ADVICE,
  REMOTE_ADVICE,
  RIDER_ADVICE,
  sentences,
} from "./explanation.ts";
import { createRiderGate, isCentred, RemoteGate, type RiderStop } from "./gates.ts";
import { LimitsInForce } from "./limits-in-force.ts";
import type { ScalerParameters } from "./parameters.ts";
import type { ScalingStatus } from "./status.ts";

/** The button is reported only when it changes, so a release that is lost must not lift the limits for ever. */
const OVERRIDE_MS = 5000;

type Handback = "removed" | "client fell silent" | "rider took over" | "override button";

/** The chair's own part: which source drives, and how far it may. Times are monotonic milliseconds. */
export class StandIn {
  readonly limits: LimitsInForce;
  readonly complaints: Complaints = new Complaints();
  readonly #parameters: ScalerParameters;
  readonly #rider: OperatorGate<Stick, RiderStop>;
  readonly #remote: RemoteGate;
  #remoteSource: RemoteSource | undefined;
  #handBackAt = Number.POSITIVE_INFINITY;
  #lastHandback: Handback | undefined;
  #pressedAt: number | undefined;

  constructor(parameters: ScalerParameters) {
    this.#parameters = parameters;
    this.limits = new LimitsInForce(parameters);
    this.#rider = createRiderGate(parameters);
    this.#remote = new RemoteGate(parameters);
  }

  /** The next moment at which something lapses. */
  get wakeAt(): number {
    return Math.min(this.#rider.expiresAt, this.#remote.expiresAt, this.limits.expiresAt, this.#handBackAt);
  }

  get #source(): number {
    return this.#remoteSource ?? this.#parameters.default_source;
  }

  /** 1.4's messages name no source. */
  get #isOldApi(): boolean {
    return this.#parameters.api === "1.4";
  }

  /** From `luci/joystick_position`. Returns whether it is what now drives. */
  stick(stick: Stick, origin: Origin, now: number): boolean {
    this.#advance(now);
    const { default_source, deadzone, rider_takeover } = this.#parameters;
    // Taking over only ever stops a client, so it asks for neither the right source nor freshness.
    const mayTakeOver = rider_takeover && !this.#isOldApi && this.#remoteSource === InputSource.SharedRemote;
    if (mayTakeOver && !isCentred(stick, deadzone)) this.#handBack("rider took over");
    if (this.#isOldApi || stick.input_source === default_source) {
      return this.#rider.input(stick, origin, now) === "accepted" && this.#remoteSource === undefined;
    }
    if (this.#remoteSource === undefined && !isCentred(stick, deadzone)) {
      this.complaints.add(this.#mismatch("luci/joystick_position", stick), now);
    }
    return false;
  }

  /** From `luci/remote_joystick`. Returns whether it is what now drives. */
  command(command: Stick, origin: Origin, now: number): boolean {
    this.#advance(now);
    if (this.#isOldApi ? this.#remoteSource === undefined : command.input_source !== this.#source) {
      this.complaints.add(this.#whyIgnored(command), now);
      return false;
    }
    if (this.#source === InputSource.ChairPhysical) {
      this.complaints.add("luci/remote_joystick cannot speak for the rider's stick, ChairPhysical (4)", now);
      return false;
    }
    if (this.#remoteSource === undefined) return this.#rider.input(command, origin, now) === "accepted";
    if (this.#remote.command(command, origin, now) === "accepted") {
      this.#handBackAt = now + this.#parameters.remote_timeout * 1000;
      return true;
    }
    if (!this.#remote.current) this.complaints.count++;
    else if (isWithinThrow(command))
      this.complaints.add("Two clients send commands, and the first drives", now);
    else this.complaints.add("A second client sent an axis beyond ±100", now);
    return false;
  }

  /** The source that was set last is the active one. */
  setSource(source: RemoteSource, now: number): void {
    this.#advance(now);
    if (this.#pressedAt !== undefined) {
      this.complaints.add(
        `${describeSource(source)} cannot be set while the override button is pressed`,
        now,
      );
      return;
    }
    if (source !== this.#remoteSource || !this.#remote.current) this.#remote.startAfresh();
    // Only commands extend the time, so that calls alone cannot keep the rider's stick dead.
    this.#handBackAt = Math.min(this.#handBackAt, now + this.#parameters.remote_timeout * 1000);
    this.#remoteSource = source;
    this.complaints.clear();
  }

  removeSource(source: RemoteSource): void {
    if (source === this.#remoteSource) this.#handBack("removed");
  }

  /** 1.4's way to switch. ENGAGED takes the place of SharedRemote. */
  driveMode(mode: number, now: number): void {
    this.#advance(now);
    if (mode === LuciDriveMode.AUTO || mode === LuciDriveMode.ENGAGED) {
      const source = mode === LuciDriveMode.AUTO ? InputSource.AutonomousRemote : InputSource.SharedRemote;
      if (source !== this.#remoteSource) this.setSource(source, now);
      return;
    }
    this.#handBack("removed");
    if (mode !== LuciDriveMode.USER)
      this.complaints.add(`Drive mode ${mode} is unknown, and taken as USER`, now);
  }

  button(isPressed: boolean, now: number): void {
    this.#pressedAt = isPressed ? (this.#pressedAt ?? now) : undefined;
    if (isPressed) this.#handBack("override button");
  }

  output(now: number): LuciJoystickScaling {
    this.#advance(now);
    return scaleJoystick(
      { ...this.#asked(), input_source: this.#source },
      this.#limits(now),
      this.#parameters,
    );
  }

  status(now: number): ScalingStatus {
    const output = this.output(now);
    const limitsStop = this.#limits(now) ? undefined : this.limits.stop;
    const [stop, advice] = this.#inputStop() ?? [];
    return {
      source: this.#describeActive(),
      stop: stop ?? limitsStop ?? null,
      explanation: sentences(
        this.complaints.latest(now),
        advice,
        limitsStop ? LIMITS_ADVICE[limitsStop] : blockedAdvice(this.#asked(), output),
      ),
      lastHandback: this.#lastHandback ?? null,
      ignoredCount: this.complaints.count,
    };
  }

  #advance(now: number): void {
    for (const part of [this.#rider, this.#remote, this.limits]) part.advance(now);
    if (now >= this.#handBackAt) this.#handBack("client fell silent");
  }

  #handBack(reason: Handback): void {
    if (this.#remoteSource === undefined) return;
    this.#remoteSource = undefined;
    this.#handBackAt = Number.POSITIVE_INFINITY;
    this.#lastHandback = reason;
    this.#remote.close("no command yet");
    // A rider who takes over has come from the centre, and means it. Any other may be leaning on a dead stick.
    if (reason !== "rider took over") this.#rider.close("control handed back");
  }

  #inputStop(): [stop: string, advice: string] | undefined {
    const [rider, remote] = [this.#rider.stop, this.#remote.stop];
    if (this.#remoteSource === undefined) return rider && [rider, RIDER_ADVICE[rider]];
    if (remote) return [remote, REMOTE_ADVICE[remote]];
    if (!this.#isOldApi || this.#remoteSource !== InputSource.SharedRemote) return undefined;
    if (rider) return [rider, RIDER_ADVICE[rider]];
    const isHeldForward = (this.#rider.current?.input.forward_back ?? 0) > this.#parameters.deadzone;
    return isHeldForward
      ? undefined
      : ["not engaged", "In ENGAGED mode the rider must hold the stick forward"];
  }

  #asked(): Stick {
    const gate = this.#remoteSource === undefined ? this.#rider : this.#remote;
    return (this.#inputStop() ? undefined : gate.current?.input) ?? CENTRED;
  }

  #limits(now: number): LuciZoneScaling | undefined {
    const { values, stop } = this.limits;
    const { override_limit } = this.#parameters;
    const isLifted = override_limit > 0 && now - (this.#pressedAt ?? Number.NEGATIVE_INFINITY) < OVERRIDE_MS;
    if (!isLifted) return stop ? undefined : values;
    const lifted = LuciZoneScaling.create();
    for (const field of ALL_LIMIT_FIELDS) lifted[field] = Math.max(values[field], override_limit);
    return lifted;
  }

  #describeActive(): string {
    if (!this.#isOldApi) return describeSource(this.#source);
    if (this.#remoteSource === undefined) return "USER";
    return this.#remoteSource === InputSource.SharedRemote ? "ENGAGED" : "AUTO";
  }

  #mismatch(topic: string, { input_source = InputSource.ChairPhysical }: Stick): string {
    return `${topic} is ignored: its input_source is ${describeSource(input_source)}, but ${this.#describeActive()} is active`;
  }

  #whyIgnored(command: Stick): string {
    if (this.#isOldApi)
      return "luci/remote_joystick is ignored in USER mode. Publish AUTO or ENGAGED on luci/drive_mode";
    const mismatch = this.#mismatch("luci/remote_joystick", command);
    if (!isRemote(command.input_source)) return mismatch;
    const wasLost = this.#remoteSource === undefined && (this.#lastHandback ?? "removed") !== "removed";
    return `${mismatch}${wasLost ? ` (${this.#lastHandback})` : ""}. Call ${sourceService("set", command.input_source)}`;
  }
}
