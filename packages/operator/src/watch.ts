import { type Handle, type Node, QoS } from "@bogie/core";
import { baseOf, Scope } from "@bogie/core/internal";
import { CONTROL_STATUS_CHANNEL, ControlStatus, STATUS_TIMEOUT_MS } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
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
  #ageing: Handle | undefined;

  constructor(node: Node) {
    this.#node = node;
    this.scope = new Scope(baseOf(node).scope);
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
      this.#ageing?.close();
    });
  }

  get now(): number {
    return baseOf(this.#node).context.time.nowMs();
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
    const { context, reporter } = baseOf(this.#node);
    const { now, status } = this;
    const oldAt = [this.control, this.firmware]
      .flatMap((heard) => (heard ? heard.at + STATUS_TIMEOUT_MS : []))
      .filter((time) => time > now);
    this.#ageing?.close();
    this.#ageing = oldAt.length > 0 ? context.time.at(Math.min(...oldAt), () => this.#notify()) : undefined;
    for (const listener of [...this.#listeners]) reporter.guard("a status callback", () => listener(status));
  }
}

/** Follows the status of the rover in the node's namespace. It sends nothing. */
export function watchRover(node: Node): RoverWatch {
  return new Watch(node);
}
