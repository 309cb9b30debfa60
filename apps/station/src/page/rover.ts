import type { Graph, Node } from "@bogie/core";
import {
  createOperator,
  type Operator,
  type RoverStatus,
  type RoverWatch,
  watchRover,
} from "@bogie/operator";
import { CONTROL_STATUS_CHANNEL } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL } from "@bogie/rover/firmware-status";
import { Track } from "./drive/track.ts";
import { namespacesWith, type Station, within } from "./station.ts";
import { endpointsOf } from "./topics.ts";

/** The original's control node has no status, and is known by its commands. */
export function findRovers(graph: Graph): string[] {
  const names = endpointsOf(graph).flatMap(({ kind, name }) => (kind === "publisher" ? name : []));
  return namespacesWith(names, `(?:${CONTROL_STATUS_CHANNEL}|${FIRMWARE_STATUS_CHANNEL}|drive_speed_input)`);
}

/** The rover that the page has chosen, whichever view is open. */
export class Rover {
  readonly namespace: string;
  /** Undefined for a viewer. */
  readonly operator: Operator | undefined;
  readonly node: Node;
  readonly track: Track;
  /** When this page asked for a stop that the rover has yet to confirm. */
  stopAskedAt: number | undefined;
  readonly #watch: RoverWatch;
  #stopping: Promise<unknown> = Promise.resolve();

  constructor(station: Station, namespace: string) {
    this.namespace = namespace;
    this.node = station.createControlNode(namespace);
    this.operator = station.mayCommand ? createOperator(this.node) : undefined;
    this.#watch = this.operator ?? watchRover(this.node);
    this.track = new Track(station.node, within(namespace, "gps/fix"));
  }

  get status(): RoverStatus {
    return this.#watch.status;
  }

  /** Since either service was last heard. */
  get ageMs(): number {
    const { control, firmware } = this.status;
    return Math.min(control?.ageMs ?? Number.POSITIVE_INFINITY, firmware?.ageMs ?? Number.POSITIVE_INFINITY);
  }

  emergencyStop(): void {
    if (!this.operator) return;
    this.stopAskedAt ??= performance.now();
    this.#stopping = this.operator.emergencyStop().then(() => {
      this.stopAskedAt = undefined;
    });
  }

  /** A stop that is still unconfirmed goes on being repeated. */
  destroy(): void {
    this.operator?.letGo();
    this.track.destroy();
    void this.#stopping.then(() => this.node.destroy());
  }
}
