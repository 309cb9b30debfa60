import { type Alarm, type Handle, type Node, QoS } from "@bogie/core";
import { CONTROL_STATUS_CHANNEL, ControlStatus, STATUS_TIMEOUT_MS } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import { mergeStatus, type Received, type RoverStatus } from "./status.ts";

export interface RoverWatch {
  /** The latest status, with the ages as they are at this moment. */
  readonly status: RoverStatus;
  /** Calls back for each record of either service, and when one grows old. */
  onStatus(listener: (status: RoverStatus) => unknown): Handle;
  /** Destroying the node does this too. */
  destroy(): void;
}

/** Keeps the latest status of the control and firmware nodes. An operator closes its own endpoints with `scope`. */
export class Watch implements RoverWatch {
  control: Received<ControlStatus> | undefined;
  firmware: Received<FirmwareStatus> | undefined;
  readonly scope: Scope;
  readonly #listeners = new Set<(status: RoverStatus) => unknown>();
  readonly #node: Node;
  readonly #reporter: Reporter;
  /** Fires when a status grows too old to count. */
  readonly #expiryAlarm: Alarm;

  constructor(node: Node) {
    this.#node = node;
    this.scope = new Scope();
    this.scope.own(node.onDestroy(() => this.scope.close()));
    this.#reporter = new Reporter(node.logger, { nowMs: () => node.steadyNowMs() });
    this.#expiryAlarm = node.createAlarm(() => this.#notify());
    const control = node.createChannelSubscription(
      ControlStatus,
      CONTROL_STATUS_CHANNEL,
      (status) => {
        this.control = { status, at: this.now };
        this.#notify();
      },
      QoS.latched,
    );
    const firmware = node.createChannelSubscription(
      FirmwareStatus,
      FIRMWARE_STATUS_CHANNEL,
      (status) => {
        this.firmware = { status, at: this.now };
        this.#notify();
      },
      QoS.latched,
    );
    this.scope.onClose(() => {
      control.destroy();
      firmware.destroy();
      this.#expiryAlarm.destroy();
    });
  }

  get now(): number {
    return this.#node.steadyNowMs();
  }

  get status(): RoverStatus {
    return mergeStatus(this.control, this.firmware, this.now);
  }

  onStatus(listener: (status: RoverStatus) => unknown): Handle {
    // The wrapper lets one function be added twice, with a handle for each.
    const wrapper = (status: RoverStatus): unknown => listener(status);
    this.#listeners.add(wrapper);
    return {
      close: () => {
        this.#listeners.delete(wrapper);
      },
    };
  }

  destroy(): void {
    this.scope.close();
  }

  #notify(): void {
    const { now, status } = this;
    let nextExpiry = Number.POSITIVE_INFINITY;
    for (const received of [this.control, this.firmware]) {
      if (!received) continue;
      const expiresAt = received.at + STATUS_TIMEOUT_MS;
      if (expiresAt > now) nextExpiry = Math.min(nextExpiry, expiresAt);
    }
    this.#expiryAlarm.set(nextExpiry);
    // A listener may add or remove listeners, so iterate over a copy.
    for (const listener of [...this.#listeners])
      this.#reporter.guard("a status callback", () => listener(status));
  }
}

/** Follows the status of the rover in the node's namespace. It sends nothing. */
export function watchRover(node: Node): RoverWatch {
  return new Watch(node);
}
