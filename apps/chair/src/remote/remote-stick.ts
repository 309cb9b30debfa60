import type { Clock, Publisher } from "@bogie/core";
import {
  CENTRED,
  InputSource,
  joystickApi,
  LUCI_QOS,
  type RemoteSource,
  type Stick,
  zoneOf,
} from "@bogie/luci";
import type { LuciJoystick } from "@bogie/msgs/luci_messages";
import { type NodeScope, retry, ServiceError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import type { RemoteParameters } from "./parameters.ts";
import { createSourceSwitch, type SourceSwitch } from "./source-switch.ts";

/** 20 Hz. */
export const STICK_PERIOD_MS = 50;
const RETRY_DELAY_MS = 250;
/** A pending call and these attempts all fit into the 4 s that a node has to stop. */
const REMOVE_ATTEMPTS = 2;

/**
 * A remote client of the chair. It selects its source once: if the rider takes the chair back, a program must not
 * take it again by itself.
 */
export class RemoteStick {
  readonly #clock: Clock;
  readonly #isRealChair: boolean;
  readonly #source: RemoteSource;
  readonly #commands: Publisher<LuciJoystick>;
  /** Undefined if something else selects the source. */
  readonly #switch: SourceSwitch | undefined;
  readonly #onStatus: (status: string) => void;
  #state: "unselected" | "selecting" | "selected" | "closed";
  /** True from the first attempt to set the source, because a call that timed out may still have worked. */
  #sourceMayBeSet = false;
  #selectAttempt: Promise<void> | undefined;

  /** `onStatus` gets a line for the user whenever the selection of the source makes progress or fails. */
  constructor({ ros, node, parameters }: NodeScope<RemoteParameters>, onStatus: (status: string) => void) {
    const { chair, source, api, select_source } = parameters;
    this.#clock = ros.steadyClock;
    this.#isRealChair = chair === "real";
    this.#source = source === "auto" ? InputSource.AutonomousRemote : InputSource.SharedRemote;
    // Commands for a real chair go through the scaling node, which limits them.
    const topic = this.#isRealChair ? "luci/remote_request" : "luci/remote_joystick";
    this.#commands = node.createPublisher(joystickApi(api).Joystick, topic, LUCI_QOS);
    this.#switch = select_source ? createSourceSwitch(node, api, this.#source) : undefined;
    this.#state = this.#switch ? "unselected" : "selected";
    this.#onStatus = onStatus;
    onStatus(this.#switch ? `Waiting for ${this.#switch.name}` : `Sending on ${this.#commands.name}`);
  }

  /** Selects the source again. */
  select(): void {
    if (this.#switch && this.#state === "selected") this.#state = "unselected";
  }

  /** Call it every `STICK_PERIOD_MS`. Until the source is selected it sends a centred stick. */
  send(stick: Stick): void {
    if (this.#state === "closed") return;
    this.#publish(this.#state === "selected" ? stick : CENTRED);
    if (this.#state !== "unselected" || !this.#switch?.isReady()) return;
    // While nobody reads the commands, setting the source would only disable the rider's stick.
    if (this.#commands.getSubscriptionCount() > 0) this.#selectAttempt = this.#trySelect(this.#switch);
  }

  /** Stops the chair, and gives it back to its rider. The zero is published before this returns its promise. */
  async close(): Promise<void> {
    this.#state = "closed";
    this.#publish(CENTRED);
    await this.#selectAttempt;
    const sourceSwitch = this.#switch;
    if (!sourceSwitch || !this.#sourceMayBeSet) return;
    // A stand-in that has exited has no source left to remove. A real chair may only be out of reach.
    if (!this.#isRealChair && !sourceSwitch.isReady()) return;
    try {
      await retry(() => sourceSwitch.remove(), { delayMs: RETRY_DELAY_MS, maxAttempts: REMOVE_ATTEMPTS });
    } catch (error) {
      throw new ServiceError(
        `the source was not removed, so the rider's stick may be dead: ${messageOf(error)}`,
      );
    }
  }

  #publish({ forward_back, left_right }: Stick): void {
    const joystick_zone = zoneOf(forward_back, left_right);
    this.#commands.publish({ forward_back, left_right, joystick_zone, input_source: this.#source });
  }

  /** One attempt. After a failure it pauses, and then leaves the next attempt to `send`. */
  async #trySelect(sourceSwitch: SourceSwitch): Promise<void> {
    this.#state = "selecting";
    this.#sourceMayBeSet = true;
    let problem: string | undefined;
    try {
      await sourceSwitch.set();
    } catch (error) {
      problem = messageOf(error);
    }
    if (problem) await this.#clock.sleep(RETRY_DELAY_MS);
    // It may have been closed meanwhile.
    if (this.#state !== "selecting") return;
    if (problem) {
      this.#state = "unselected";
      this.#onStatus(`Could not select the source: ${problem}`);
    } else {
      this.#state = "selected";
      this.#onStatus(`Sending on ${this.#commands.name}`);
    }
  }
}
