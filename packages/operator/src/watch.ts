import { type Alarm, type Handle, type Node, QoS } from "@bogie/core";
import { CONTROL_STATUS_CHANNEL, ControlStatus, STATUS_TIMEOUT_MS } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import { type Heard, mergeStatus, type RoverStatus } from "./status.ts";

export interface RoverWatch {
  /** As of now, ages included. */
  readonly status: RoverStatus;
  /** Calls back for each record of either service, and when one grows old. */
  onStatus(listener: (status: RoverStatus) => unknown): Handle;
  /** Destroying the node does this too. */
  destroy(): void;
}

export class Watch implements RoverWatch {
  control: Heard<ControlStatus> | undefined;
  firmware: Heard<FirmwareStatus> | undefined;
  readonly scope: Scope;
  readonly #listeners = new Set<(status: RoverStatus) => unknown>();
  readonly #node: Node;
  readonly #reporter: Reporter;
  /** Fires when a status grows too old to count. */
  readonly #ageing: Alarm;

  constructor(node: Node) {
    this.#node = node;
    this.scope = new Scope();
    this.scope.own(node.onDestroy(() => this.scope.close()));
    this.#reporter = new Reporter(node.logger, { nowMs: () => node.steadyNowMs() });
    this.#ageing = node.createAlarm(() => this.#notify());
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
      this.#ageing.destroy();
    });
  }

  get now(): number {
    return this.#node.steadyNowMs();
  }

  get status(): RoverStatus {
    return mergeStatus(this.control, this.firmware, this.now);
  }

  onStatus(listener: (status: RoverStatus) => unknown): Handle {
    const own = (status: RoverStatus): unknown => listener(status);
    this.#listeners.add(own);
    return { close: () => void this.#listeners.delete(own) };
  }

  destroy(): void {
    this.scope.close();
  }

  #notify(): void {
    const { now, status } = this;
    const oldAt = [this.control, this.firmware]
      .flatMap((heard) => (heard ? heard.at + STATUS_TIMEOUT_MS : []))
      .filter((time) => time > now);
    this.#ageing.set(Math.min(Number.POSITIVE_INFINITY, ...oldAt));
    for (const listener of [...this.#listeners])
      this.#reporter.guard("a status callback", () => listener(status));
  }
}

/** Follows the status of the rover in the node's namespace. It sends nothing. */
export function watchRover(node: Node): RoverWatch {
  return new Watch(node);
}
